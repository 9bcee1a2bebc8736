; Programs come and go as plain listings, since crunched lines are full of
; addresses that hold only here and now.
;
; On a cassette a listing comes after a heading, with the format's version and
; the program's name, and ends with Ctrl-Z.

CTRLZ   EQU     1AH
BREATH  EQU     6               ; zeros after each line, for time to crunch it
MITSID  EQU     0D3H            ; three begin a cassette from MITS BASIC

HEADNG: DB      'BIGBASIC 1 ',0
VERSAT  EQU     9

; TAPE takes a listing in place of the program, with no echo. The first line
; without a number ends it, and is a command.
TAPE:   CALL    ATEND
        CALL    FORGET
        CALL    WIPE
        MVI     A,QUIET
        STA     SOURCE
TAPE1:  LXI     H,0
        SHLD    PTR
        LXI     H,LINE
        CALL    GETLN
        JC      READY
TAPE2:  LDA     LINE
        CPI     CTRLZ
        JZ      READY
        CALL    FIRST
        JZ      TAPE1
        JNC     TAPE3
        LDA     SOURCE
        CPI     SPOILT
        JZ      TAPE1
        CALL    FILE
        JMP     TAPE1
TAPE3:  LDA     SOURCE          ; a line with no number
        CPI     QUIET
        JNZ     READY
        XRA     A
        STA     SOURCE
        CALL    PUTZ
        CALL    CRLF
        JMP     DIRECT

; After an error, the rest is passed over, so that half a program is not run.
ABANDN: CALL    WIPE
        MVI     A,SPOILT
        STA     SOURCE
        JMP     TAPE1

; Puts in TRAIL the heading for the name at HL, which may be left out.
NAMING: MOV     A,M
        CPI     TPOWER+1
        JZ      LACKS           ; the * that asks for an array
        CPI     TQUERY
        JZ      LACKS
        PUSH    H
        LXI     H,HEADNG
        LXI     D,TRAIL
        MVI     B,VERSAT+3
        CALL    COPY
        POP     H
        MOV     A,M
        CPI     TELSE
        RNC
        CALL    STRING
        CALL    ATEND
        SHLD    PTR
        CALL    TAKE
        MOV     A,B
        CPI     33
        JNC     BADVAL
        LXI     D,TRAIL+VERSAT+2
        CALL    COPY
        XRA     A
        STAX    D
        LHLD    PTR
        RET

CSAVE:  CALL    NAMING
        CALL    FRESH
        PUSH    H
        MVI     A,BREATH
        STA     TAPING
        CALL    PAD
        LXI     H,TRAIL
CSAV1:  MOV     A,M
        INX     H
        ORA     A
        JZ      CSAV2
        CALL    SEND
        JMP     CSAV1
CSAV2:  CALL    CRLF
        LXI     D,0
        LXI     B,LASTLN
        CALL    LISTS
        MVI     A,CTRLZ
        CALL    SEND
        CALL    CRLF
        XRA     A
        STA     TAPING
        POP     H
        JMP     DONE

; The old program is kept until the new one has been found. With no name, CLOAD
; takes the first, and also a listing that has no heading.
CLOAD:  CALL    NAMING
        SHLD    PTR
        MVI     A,CASSET
        STA     SOURCE
CLOA1:  XRA     A
        STA     MITS
        LXI     H,LINE
        CALL    GETLN
        JC      READY
        LXI     D,TRAIL
        MVI     B,0
CLOA2:  LDAX    D               ; count how much of the heading is as we want
        CMP     M
        JNZ     CLOA3
        INX     D
        INX     H
        INR     B
        ORA     A
        JNZ     CLOA2
CLOA3:  MOV     A,B
        CPI     VERSAT
        JZ      NEWER
        JC      CLOA4
        CPI     VERSAT+2
        JC      NEWER
        DCX     D
        LDAX    D
        ORA     A
        JZ      CLOA5           ; the whole name is the same
        LDA     TRAIL+VERSAT+2
        ORA     A
        JNZ     CLOA1
CLOA5:  LXI     H,LINE
        MVI     M,0
        JMP     CLOA6
CLOA4:  LDA     TRAIL+VERSAT+2  ; not a heading
        ORA     A
        JNZ     CLOA1
        LXI     H,LINE
        CALL    FIRST
        JNC     CLOA1
CLOA6:  MVI     A,80H           ; found, so the old program can go
        STA     MITS
        CALL    FORGET
        CALL    WIPE
        LXI     H,0
        SHLD    PTR
        LXI     H,LINE
        JMP     TAPE2
NEWER:  CALL    FAULT
        DB      'THAT TAPE IS FROM A NEWER BIG BASIC',0

; Waits for a byte from the cassette, or sets carry for Ctrl-C. Until a listing
; has been found, MITS counts the bytes that would show another BASIC's tape.
; Keeps BC, DE and HL.
HEAR:   LDA     BROKEN
        ORA     A
        STC
        RNZ
        IN      ACRS
        RAR
        JC      HEAR
        PUSH    H
        LXI     H,MITS
        MOV     A,M
        ORA     A
        IN      ACRD
        JM      HEAR1
        INR     M
        CPI     MITSID
        JZ      HEAR2
        MVI     M,0
HEAR1:  POP     H
        ANI     7FH
        RET
HEAR2:  MOV     A,M
        CPI     3
        MVI     A,MITSID
        JNZ     HEAR1
        CALL    FAULT
        DB      'THAT TAPE HOLDS THE TOKENS OF MITS BASIC, AND NOT A LISTING',0
