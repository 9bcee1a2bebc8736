; Reading a line that can be corrected as it is typed. It needs ports.inc,
; serial.inc and print.inc.

CTRLC   EQU     03H
LINMX   EQU     70              ; the most characters in a line

; Reads a line, in capitals and ending in a 0, and points HL at it. BS or
; DEL rubs out. Ctrl-C gives up, with carry set. Changes A and B.
GETLN:  CALL    GETCH
; The same, when the first key is already in A.
GETLA:  LXI     H,LINE
        MVI     B,0             ; the length so far
GETL1:  CPI     ESC
        CZ      ARROW
        CPI     CR
        JZ      GETL2
        CPI     CTRLC
        STC
        JZ      GETL2
        CALL    EDIT
        CALL    GETCH
        JMP     GETL1
GETL2:  MVI     M,0
        LXI     H,LINE
        PUSH    PSW             ; keep the carry
        CALL    CRLF
        POP     PSW
        RET

; Applies the key in A to the line, which ends at HL and is B long.
EDIT:   CPI     BS
        JZ      EDIT1
        CPI     7FH
        JZ      EDIT1
        CPI     ' '
        RC                      ; other control keys mean nothing
        CALL    UPPER
        MOV     M,A
        MOV     A,B
        CPI     LINMX
        MVI     A,BELL
        JNC     PUTCH           ; no room
        MOV     A,M
        INX     H
        INR     B
        JMP     PUTCH
EDIT1:  MOV     A,B
        ORA     A
        RZ                      ; nothing to rub out
        DCX     H
        DCR     B
        CALL    SAY
        DB      BS,' ',BS,0
        RET

; After an ESC, swallows the rest of what an arrow key or the like sends: a
; [, perhaps digits, then a letter. Gives the next real key in A.
ARROW:  CALL    GETCH
        CPI     '['
        RNZ
ARRO1:  CALL    GETCH
        CPI     '@'
        JC      ARRO1
        CALL    GETCH
        CPI     ESC
        JZ      ARROW
        RET

; Makes a small letter in A a capital.
UPPER:  CPI     'a'
        RC
        CPI     'z'+1
        RNC
        SUI     'a'-'A'
        RET

; Turns the hex digit in A, a capital if it is a letter, into its value.
; Sets carry if it is no such thing.
UNHEX:  SUI     '0'
        RC
        CPI     10
        CMC
        RNC
        SUI     'A'-'0'
        RC
        ADI     10
        CPI     16
        CMC
        RET

LINE:   DS      LINMX+1
