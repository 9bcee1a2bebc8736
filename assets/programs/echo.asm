; Echo: The smallest program that runs by interrupt.
; To play: Type in the terminal. The CPU sleeps in a halt, and each key wakes
; it just long enough to send the key back.
;
; With no 88-VI to name a level, an interrupt finds nothing on the data bus.
; That reads as 377, which is RST 7: a call to address 070.

        INCLUDE lib/ports.inc

        ORG     0
        LXI     SP,400Q         ; an interrupt needs a stack to return by
        MVI     A,TTYRS         ; a real 2SIO does nothing until it is reset
        OUT     TTYS
        MVI     A,TTY8N+RXINT   ; ask it to interrupt for each key
        OUT     TTYS
SLEEP:  EI
        HLT
        JMP     SLEEP

        ORG     70Q
KEY:    IN      TTYD            ; reading the key withdraws the request
        OUT     TTYD
        RET
        END
