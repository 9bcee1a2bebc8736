; The ports and bits of the machine's boards. It makes no bytes.

SENSE   EQU     0FFH            ; IN: switches A15 to A8

TTYS    EQU     10H             ; the 2SIO: status in, control out
TTYD    EQU     11H             ; and its data
RXRDY   EQU     01H             ; status: a key is waiting
TXRDY   EQU     02H             ; status: there is room to send
TTYRS   EQU     03H             ; control: master reset
TTY8N   EQU     15H             ; control: eight bits, no interrupts
RXINT   EQU     80H             ; add to interrupt when a key comes
TXINT   EQU     20H             ; add to interrupt when there is room to send

VI      EQU     0FEH            ; OUT: the 88-VI and its clock
VION    EQU     80H             ; let interrupts through
CLKON   EQU     40H             ; let the clock ask for them
CLKRS   EQU     20H             ; start the clock's period afresh
CLKOK   EQU     10H             ; this tick has been served
VIMSK   EQU     08H             ; add 7-n to let in only levels above n

BELL    EQU     07H
BS      EQU     08H
LF      EQU     0AH
CR      EQU     0DH
ESC     EQU     1BH
