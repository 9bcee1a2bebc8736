; Reading a line, from the keyboard or from tape.

TYPED   EQU     0               ; the values of SOURCE
QUIET   EQU     1               ; the keyboard, with no echo
SPOILT  EQU     2               ; the same, after an error
CASSET  EQU     3

CTRLU   EQU     15H
RUBOUT  EQU     7FH

; Reads a line to HL, and ends it with a 0. Carry is set for Ctrl-C.
; Otherwise HL is kept, and EXCESS says whether there was too much of it.
GETLN:  SHLD    BUFFER
        XRA     A
        STA     EXCESS
        MOV     B,A             ; B counts the characters
GETL1:  MVI     M,0
        CALL    NEXTCH
        RC
        ORA     A
        JZ      GETL1
        MOV     C,A
        CPI     CR
        JZ      GETL3
        CPI     LF
        JNZ     GETL2
        MOV     A,B             ; this LF belongs to the last line's CR
        ORA     A
        JZ      GETL1
GETL2:  LDA     SOURCE          ; only a typist edits
        ORA     A
        CZ      EDIT
        JC      GETL1
GETL5:  MOV     A,B             ; add the character, if there is room
        INR     A
        JZ      GETL6
        MOV     B,A
        MOV     M,C
        INX     H
        LDA     SOURCE
        ORA     A
        MOV     A,C
        CZ      PUTCH
        JMP     GETL1
GETL6:  MOV     A,C             ; remember that one was dropped
        STA     EXCESS
        JMP     GETL1
GETL3:  MOV     A,B             ; a CR
        ORA     A
        JZ      GETL4
        DCX     H
        MOV     A,M
        INX     H
        CPI     LF              ; after LF, a CR only continues the line below
        JZ      GETL5
GETL4:  LDA     SOURCE          ; the line is complete
        ORA     A
        CZ      CRLF
        LHLD    BUFFER
        ORA     A
        RET

NEXTCH: LDA     SOURCE
        CPI     CASSET
        JZ      HEAR
        JMP     GETKEY

; If the key in C edits the line, does so and sets carry.
EDIT:   MOV     A,C
        CPI     BS
        JZ      ERASE
        CPI     RUBOUT
        JZ      ERASE
        CPI     ESC
        JZ      ARROW
        XRI     CTRLU
        RNZ
EDIT1:  CALL    ERASE
        MOV     A,B
        ORA     A
        JNZ     EDIT1
        STC
        RET

ERASE:  XRA     A
        STA     EXCESS
        CMP     B
        STC
        RZ
        DCR     B
        DCX     H
        MOV     A,M
        CPI     ' '             ; a control code was never shown
        RC
        LDA     COLUMN
        ORA     A
        JZ      ERAS1
        DCR     A
        STA     COLUMN
        MVI     A,BS
        CALL    SEND
        MVI     A,' '
        CALL    SEND
        MVI     A,BS
        CALL    SEND
        STC
        RET
ERAS1:  PUSH    B               ; the cursor cannot go up, so show the line afresh
        LHLD    BUFFER
        CALL    PUTS
        POP     B
        STC
        RET

; An arrow key sends ESC and two more, which are wanted only inside quotes.
ARROW:  PUSH    H
        LHLD    BUFFER
        MVI     E,0
ARRO1:  MOV     A,M             ; count the quotes so far
        INX     H
        CPI     '"'
        JNZ     ARRO2
        INR     E
ARRO2:  ORA     A
        JNZ     ARRO1
        POP     H
        MOV     A,E
        ANI     1
        RNZ
        CALL    GETKEY
        RC
        MOV     C,A
        XRI     '['
        RNZ
        CALL    GETKEY
        STC
        RET

; Looks at the line at HL. Z if it is blank; carry if it starts with a digit.
FIRST:  MOV     A,M
        ORA     A
        RZ
        CPI     ' '+1
        JNC     FIRS1
        INX     H
        JMP     FIRST
FIRS1:  CALL    DIGIT
        INR     A
        RET

; A line that has been cut short must be neither kept nor run.
CHKLEN: LDA     EXCESS
        ORA     A
        RZ
        CALL    FAULT
        DB      'LINE LONGER THAN 255 CHARACTERS',0
