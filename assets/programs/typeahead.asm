; Type-ahead: Ring buffers let a busy program print and listen at once.
; To play: Type or paste while the primes roll by. Interrupts catch every key
; and send every character, so the main loop never looks at the serial port.
;
; A ring is a queue in a circle of memory. One side puts bytes in at the head,
; and the other takes them out at the tail. It is empty when the two are
; equal, and full when one more step would make them so. Each side moves only
; its own pointer, and only after it has dealt with the byte.
;
;       keyboard -> SERIAL -> KEYRING -> main loop
;       screen   <- SERIAL <- OUTRING <- main loop
;
; The 2SIO has one interrupt for both directions, wired straight to the CPU.
; It asks for as long as it has a key or has room to send, so each half is
; switched off while the handler could do nothing about it. When KEYRING is
; full the next key waits in the 2SIO, and the terminal holds back the rest.

        INCLUDE lib/ports.inc

OUTSIZE EQU     64              ; short, since an echo queues behind it all
LEFT    EQU     3               ; the first column of both windows
RIGHT   EQU     79              ; and the one past their last
PRIROW  EQU     14              ; the bottom rows of the windows
TYPROW  EQU     23

        ORG     0
        DI
        JMP     START
        ORG     70Q
        JMP     SERIAL

; The handler: moves a byte each way, if it can.
SERIAL: PUSH    PSW
        PUSH    H
        IN      TTYS
        ANI     RXRDY
        CNZ     RECEIVE
        IN      TTYS
        ANI     TXRDY
        CNZ     TRANSMIT
        CALL    ARM
        POP     H
        POP     PSW
        EI
        RET

; Moves a key from the 2SIO to its ring, unless that is full.
RECEIVE:
        LHLD    KHEAD           ; L is the head, and H the tail
        MOV     A,L
        INR     A               ; a ring of 256 wraps round by itself
        CMP     H
        RZ
        MVI     H,KEYRING/256
        IN      TTYD
        MOV     M,A
        LXI     H,KHEAD
        INR     M
        RET

; Moves a character from its ring to the 2SIO, unless there is none.
TRANSMIT:
        LHLD    OHEAD
        MOV     A,H
        CMP     L
        RZ
        MOV     L,H
        MVI     H,OUTRING/256
        MOV     A,M
        OUT     TTYD
        MOV     A,L
        INR     A
        ANI     OUTSIZE-1
        STA     OTAIL
        RET

; Asks for just the interrupts that can be served. Call it with interrupts
; off, or the rings might change under it. Changes A and HL.
ARM:    LHLD    KHEAD
        MOV     A,L
        INR     A
        CMP     H
        MVI     A,TTY8N
        JZ      ARM1
        ORI     RXINT           ; there is room for a key
ARM1:   LHLD    OHEAD
        PUSH    PSW
        MOV     A,L
        CMP     H
        POP     H               ; brings back A in H, and spares the flags
        MOV     A,H
        JZ      ARM2
        ORI     TXINT           ; there is something to send
ARM2:   OUT     TTYS
        RET

; Queues the character in A for printing, and sleeps while the ring is full.
PUTCH:  PUSH    H
        PUSH    PSW
        LHLD    OHEAD
        MVI     H,OUTRING/256
        MOV     M,A             ; even a full ring has this one place free
        MOV     A,L
        INR     A
        ANI     OUTSIZE-1
        LXI     H,OTAIL
PUTC1:  DI
        CMP     M
        JNZ     PUTC2
        EI                      ; takes effect one instruction late, so the
        HLT                     ; interrupt cannot slip in before the halt
        JMP     PUTC1
PUTC2:  STA     OHEAD
        CALL    ARM
        EI
        POP     PSW
        POP     H
        RET

; Sets the zero flag if no key is queued. Changes A and HL.
ANYKEY: LHLD    KHEAD
        MOV     A,H
        CMP     L
        RET

; Takes the oldest key from the ring into B. Changes A and HL.
GETKEY: LHLD    KTAIL
        MVI     H,KEYRING/256
        MOV     A,M
        ANI     7FH
        MOV     B,A
        LXI     H,KTAIL
        INR     M
        DI
        CALL    ARM             ; there is room again
        EI
        RET

START:  LXI     SP,STACK
        LXI     H,0
        SHLD    KHEAD
        SHLD    OHEAD
        INX     H
        SHLD    PRIME
        MVI     A,LEFT
        STA     PRICOL
        STA     TYPCOL
        STA     LASTKEY         ; anything but CR will do
        MVI     A,TTYRS
        OUT     TTYS
        CALL    ARM
        CALL    CLS
        LXI     H,TITLE
        CALL    PUTS
        CALL    RULE
        CALL    PUTS            ; HL has moved on to the second heading
        CALL    RULE
        CALL    TYPING

; The main loop: one prime, and then whatever was typed meanwhile.
MAIN:   LHLD    PRIME
        CALL    NEXTPRIME
        SHLD    PRIME
        LDA     PRICOL
        CPI     RIGHT-6
        JC      MAIN1
        CALL    SAY             ; fence the window off, and scroll it
        DB      ESC,'[5;14r',ESC,'[14H',LF,ESC,'[r',0
        MVI     A,LEFT
MAIN1:  MOV     E,A
        ADI     7
        STA     PRICOL
        MVI     D,PRIROW
        CALL    GOTO
        CALL    PUTWIDE
        CALL    ANYKEY
        CNZ     TYPING
        JMP     MAIN

; Shows all the queued keys in the lower window. E follows the column.
TYPING: LDA     TYPCOL
        MOV     E,A
        MVI     D,TYPROW
        CALL    GOTO
TYPI1:  CALL    ANYKEY
        JZ      TYPI2
        CALL    GETKEY
        CALL    ECHO
        JMP     TYPI1
TYPI2:  MOV     A,E
        STA     TYPCOL
        MVI     A,'_'           ; stands in for the cursor, which is busy
        JMP     PUTCH

; Shows the key in B, or does what it asks.
ECHO:   LXI     H,LASTKEY
        MOV     C,M
        MOV     M,B
        MOV     A,B
        CPI     CR
        JZ      NEWLINE
        CPI     BS
        JZ      ERASE
        CPI     7FH
        JZ      ERASE
        CPI     ' '
        JNC     LETTER
        CPI     LF
        JZ      ECHO1
        MVI     A,'^'           ; other control keys show as ^A and so on
        CALL    LETTER
        MOV     A,B
        ADI     '@'
        JMP     LETTER
ECHO1:  MOV     A,C
        CPI     CR
        RZ                      ; CR and LF together end just one line
NEWLINE:
        CALL    SAY
        DB      ESC,'[K',ESC,'[17;23r',ESC,'[23H',LF,ESC,'[r',0
        MVI     E,LEFT
        JMP     GOTO

; Shows the character in A, on a new line if this one is full.
LETTER: PUSH    PSW
        MOV     A,E
        CPI     RIGHT
        CZ      NEWLINE
        INR     E
        POP     PSW
        JMP     PUTCH

; Rubs out the last character of the line.
ERASE:  MOV     A,E
        CPI     LEFT
        RZ
        DCR     E
        CALL    SAY
        DB      BS,ESC,'[K',0
        RET

; Draws a line from the end of a heading to the right margin.
RULE:   CALL    SAY
        DB      ESC,'(0',0
        MVI     B,RIGHT-LEFT-26
RULE1:  MVI     A,'q'
        CALL    PUTCH
        DCR     B
        JNZ     RULE1
        CALL    SAY
        DB      ESC,'(B',ESC,'[m',0
        RET

        INCLUDE lib/print.inc
        INCLUDE lib/screen.inc
        INCLUDE lib/nextprime.inc

TITLE:  DB      '  ',ESC,'[7m Type-ahead ',ESC,'[m  '
        DB      'Type or paste as fast as you like: no key is lost.',CR,LF
        DB      '  Interrupts fill one ring buffer with keys, '
        DB      'and empty another to the screen.'
        DB      ESC,'[4;3H',ESC,'[1;36mPrimes from the main loop ',0
        DB      ESC,'[16;3H',ESC,'[1;33mWhat you type, meanwhile: ',0

KHEAD:  DS      1               ; each tail follows its head, for LHLD
KTAIL:  DS      1
OHEAD:  DS      1
OTAIL:  DS      1
PRIME:  DS      2
PRICOL: DS      1               ; the next column in each window
TYPCOL: DS      1
LASTKEY:
        DS      1
        DS      80
STACK:

; Each ring starts a page, so that a pointer is the low half of an address.
KEYRING EQU     (STACK+255)/256*256
OUTRING EQU     KEYRING+256
        END
