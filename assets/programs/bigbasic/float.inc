; Floating point: what a number is, and moving one about.
;
; A number is a fraction from 1/2 up to 1, times a power of two:
;
;   B    the power, plus 128. If B is 0, the number is 0.
;   CDE  the fraction's 24 bits. The first is always 1, so its place in C is
;        used for the sign.
;
; In memory the order is E, D, C, B. An operator takes its left side from ARG
; and its right from BCDE, and leaves the answer in BCDE.
;
; While it is being worked on, the fraction is in CDEB, with B catching the bits
; that fall off the end; the power is in H, and the sign is bit 7 of L.

ONEHI   EQU     8100H           ; BC for the number 1
INTPOW  EQU     128+24          ; B for a number whose last bit is worth 1
LESS    EQU     1
EQUAL   EQU     2
MORE    EQU     4

; These move a number from HL, or to HL, and leave HL after it.
LOAD:   MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     C,M
        INX     H
        MOV     B,M
        INX     H
        RET
STORE:  MOV     M,E
        INX     H
        MOV     M,D
        INX     H
        MOV     M,C
        INX     H
        MOV     M,B
        INX     H
        RET

; These move a number to ARG, from BCDE or from HL, and back to BCDE.
TOARG:  MOV     H,B
        MOV     L,C
        SHLD    ARG+2
        XCHG
        SHLD    ARG
        XCHG
        RET
MEMARG: PUSH    D
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     A,M
        INX     H
        MOV     H,M
        MOV     L,A
        SHLD    ARG+2
        XCHG
        SHLD    ARG
        POP     D
        RET
GETARG: LHLD    ARG+2
        MOV     B,H
        MOV     C,L
        LHLD    ARG
        XCHG
        RET

; Takes into ARG a number that was pushed before the call.
POPARG: POP     H
        XTHL
        SHLD    ARG
        POP     H
        XTHL
        SHLD    ARG+2
        RET

ONE:    LXI     B,ONEHI
        LXI     D,0
        RET
ZERO:   LXI     B,0
        MOV     D,B
        MOV     E,B
        RET
NEGATE: MOV     A,C
        XRI     80H
        MOV     C,A
        RET
FABS:   MOV     A,C
        ANI     7FH
        MOV     C,A
        RET
FSGN:   MOV     A,B
        ORA     A
        RZ
        MOV     A,C
        ANI     80H
        CALL    ONE
        MOV     C,A
        RET

; While a constant is being crunched, one that is too large is only noted.
OVERFL: LDA     GENTLE
        ORA     A
        JZ      OVER1
        MVI     A,2
        STA     GENTLE
        JMP     ZERO
OVER1:  CALL    FAULT
        DB      'NUMBER TOO LARGE',0
