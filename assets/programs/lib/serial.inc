; Talking to the terminal by polling. It needs ports.inc.
; Each routine keeps every register that it does not mention.

; Sets up the 2SIO, with its interrupts off. Changes A.
TTYON:  MVI     A,TTYRS
        OUT     TTYS
        MVI     A,TTY8N
        OUT     TTYS
        RET

; Waits for a key, and gives it in A.
GETCH:  IN      TTYS
        ANI     RXRDY
        JZ      GETCH
        IN      TTYD
        ANI     7FH
        RET

; Starts a new line. Changes A.
CRLF:   MVI     A,CR
        CALL    PUTCH
        MVI     A,LF            ; and on into PUTCH

; Prints the character in A.
PUTCH:  PUSH    PSW
PUTC1:  IN      TTYS
        ANI     TXRDY
        JZ      PUTC1
        POP     PSW
        OUT     TTYD
        RET
