; Drawing on a VT100 screen. It needs ports.inc and print.inc.

; Clears the screen and hides the cursor. Changes A.
CLS:    CALL    SAY
        DB      ESC,'[0m',ESC,'[2J',ESC,'[H',ESC,'[?25l',0
        RET

; Moves to row D and column E, each counted from 1. Changes A.
GOTO:   PUSH    H
        CALL    SAY
        DB      ESC,'[',0
        MVI     H,0
        MOV     L,D
        CALL    PUTDE
        MVI     A,';'
        CALL    PUTCH
        MOV     L,E
        CALL    PUTDE
        POP     H
        MVI     A,'H'
        JMP     PUTCH
