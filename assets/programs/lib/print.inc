; Printing text and numbers through PUTCH, which may be the one in
; serial.inc or the program's own. All of it may be interrupted and entered
; again, since it keeps nothing in memory but on the stack.

; Prints the text at HL, up to a 0. Leaves HL past the 0, and changes A.
PUTS:   MOV     A,M
        INX     H
        ORA     A
        RZ
        CALL    PUTCH
        JMP     PUTS

; Prints the text that follows the CALL, up to a 0. Changes A.
SAY:    XTHL                    ; the return address is where the text is
        CALL    PUTS
        XTHL
        RET

; Prints HL in decimal. Changes A.
PUTDE:  PUSH    B
        PUSH    D
        PUSH    H
        LXI     B,-10
        LXI     D,-1
PUTD1:  DAD     B               ; divide by taking away tens
        INX     D
        JC      PUTD1
        MOV     A,L
        ADI     '0'+10          ; the last ten was one too many
        MOV     B,A
        XCHG
        MOV     A,H
        ORA     L
        CNZ     PUTDE           ; the digits in front of this one
        MOV     A,B
        CALL    PUTCH
        POP     H
        POP     D
        POP     B
        RET

; Prints A as two hex digits, which also suits BCD. Changes A.
PUTHX:  PUSH    PSW
        RRC
        RRC
        RRC
        RRC
        CALL    PUTH1
        POP     PSW
PUTH1:  ANI     0FH
        CPI     10
        JC      PUTH2
        ADI     'A'-'0'-10
PUTH2:  ADI     '0'
        JMP     PUTCH
