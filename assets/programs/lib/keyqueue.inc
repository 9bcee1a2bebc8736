; Keys by interrupt, tidied and kept in a queue until the program is ready.
; Small letters become capitals, DEL becomes BS, and the arrows become W, A,
; S and D. The 2SIO's RST must lead to KEYIN. It needs ports.inc.

QSIZE   EQU     32              ; a power of two, so that ANI wraps it round

; Empties the queue, and has the 2SIO interrupt for each key. Changes A.
KEYON:  XRA     A
        STA     QIN
        STA     QOUT
        STA     ESCAPE
        MVI     A,TTYRS
        OUT     TTYS
        MVI     A,TTY8N+RXINT
        OUT     TTYS
        RET

; The interrupt handler. Only it moves QIN and only TAKE moves QOUT, so
; neither can spoil the other's work.
KEYIN:  PUSH    PSW
        PUSH    B
        PUSH    H
        IN      TTYD            ; reading the key withdraws the request
        ANI     7FH
        CALL    DECODE
        ORA     A
        JZ      KEYI1
        MOV     B,A
        LDA     QIN
        CALL    QSLOT
        MOV     M,B
        LXI     H,QOUT
        CMP     M
        JZ      KEYI1           ; full: one more would make it look empty
        STA     QIN
KEYI1:  POP     H
        POP     B
        POP     PSW
        EI
        RET

; Gives the oldest key in A, or 0 and the zero flag if none. Changes HL.
TAKE:   LDA     QIN
        LXI     H,QOUT
        SUB     M
        RZ
        MOV     A,M
        CALL    QSLOT
        MOV     L,M             ; fetch the key before giving up its slot
        STA     QOUT
        MOV     A,L
        ORA     A
        RET

; Points HL at slot A of the queue, and gives the next slot's number in A.
QSLOT:  PUSH    B
        MOV     C,A
        MVI     B,0
        LXI     H,QUEUE
        DAD     B
        POP     B
        INR     A
        ANI     QSIZE-1
        RET

; Turns the byte in A into a key, or 0 if it is not one. An arrow is three
; bytes, ESC [ A to ESC [ D, and each is a separate interrupt, so ESCAPE
; remembers how far we have got. Changes B and HL.
DECODE: LXI     H,ESCAPE
        MOV     B,M
        MVI     M,1
        CPI     ESC
        JZ      NOKEY
        MVI     M,0
        DCR     B
        JM      PLAIN           ; not in a sequence
        JNZ     DECO2
        CPI     '['
        JZ      DECO1
        CPI     'O'             ; some terminals send ESC O A
        JNZ     PLAIN           ; it was only the Esc key
DECO1:  MVI     M,2
NOKEY:  XRA     A
        RET
DECO2:  CPI     '@'
        JC      DECO1           ; digits may come before the last letter
        SUI     'A'
        CPI     4
        JNC     NOKEY
        LXI     H,ARROWS
DECO3:  MOV     B,M
        INX     H
        DCR     A
        JP      DECO3
        MOV     A,B
        RET
PLAIN:  CPI     'a'
        RC
        CPI     7FH
        JZ      PLAI1
        ANI     5FH
        RET
PLAI1:  MVI     A,BS
        RET

ARROWS: DB      'WSDA'          ; up, down, right, left

ESCAPE: DS      1               ; 1 after ESC, 2 after ESC [, or else 0
QIN:    DS      1               ; the slot to fill next
QOUT:   DS      1               ; the slot to empty next
QUEUE:  DS      QSIZE
