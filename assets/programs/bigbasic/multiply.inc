; Multiplying and dividing.

; One place of MUL8. The multiplier leaves A at the top as the product comes in.
MULBIT  MACRO
        DAD     H
        ADC     A
        JNC     NOADD
        DAD     D
        ACI     0
NOADD:
        ENDM

; Multiplies DE by A, into A and HL. Keeps BC and DE.
MUL8:   LXI     H,0
        ADD     A
        JC      MUL81
        RZ
        JMP     MUL82
MUL81:  DAD     D
MUL82:  MULBIT
        MULBIT
        MULBIT
        MULBIT
        MULBIT
        MULBIT
        MULBIT
        RET

; Multiplies DE by BC, into HL. Carry is set if that is too small.
TIMES:  MOV     A,B
        CALL    MUL8
        ORA     H
        STC
        RNZ
        MOV     B,L
        MOV     A,C
        CALL    MUL8
        ORA     A
        STC
        RNZ
        MOV     A,H
        ADD     B
        MOV     H,A
        RET

; These multiply by the number at HL, or by the number itself.
MULM:   CALL    MEMARG
        JMP     FMUL
SQUARE: CALL    TOARG

; Long multiplication, a byte at a time. The product of the two last bytes is
; too small to matter. Whole numbers have bytes of 0, which cost almost nothing.
FMUL:   LHLD    ARG+2
        MOV     A,B
        ORA     A
        RZ
        MOV     A,H
        ORA     A
        JZ      ZERO
        MOV     A,L             ; the sign
        XRA     C
        MOV     L,A
        MOV     A,H             ; the powers are added
        ADD     B
        JC      FMUL1
        SUI     129
        JC      ZERO
        JMP     FMUL2
FMUL1:  ADI     127
        JC      OVERFL
FMUL2:  MOV     H,A
        PUSH    H
        MOV     B,E
        MOV     E,D
        MOV     A,C
        ORI     80H
        MOV     D,A
        PUSH    D
        LHLD    ARG+1           ; ARG's first two bytes, times our last
        MOV     A,H
        ORI     80H
        MOV     D,A
        MOV     E,L
        MOV     A,B
        CALL    MUL8
        MOV     B,A
        MOV     C,H
        POP     D               ; the first two bytes of BCDE, times each of ARG's
        LDA     ARG
        CALL    MUL8
        MOV     L,H
        MOV     H,A
        DAD     B
        MOV     B,H
        MOV     C,L
        PUSH    PSW
        LDA     ARG+1
        CALL    MUL8
        DAD     B
        ACI     0
        MOV     B,A
        MOV     C,H
        POP     PSW
        MVI     A,0
        ADC     B
        MOV     B,A
        MVI     A,0
        RAL
        MOV     H,A
        PUSH    H
        LDA     ARG+2
        ORI     80H
        CALL    MUL8
        DAD     B
        POP     B
        ADC     B
        MOV     B,C
        MOV     C,A
        XCHG
        POP     H
        INR     H
        ORA     A
        JP      NORM1
        MOV     A,H
        ORA     A
        JNZ     ROUND
        JMP     OVERFL

; Long division, a bit at a time. The remainder is in B and HL, and the divisor
; is negated in CDE, so that adding it carries if it goes.
FDIV:   MOV     A,B
        ORA     A
        JZ      BYZERO
        LHLD    ARG+2
        MOV     A,H
        ORA     A
        JZ      ZERO
        MOV     A,L             ; the sign
        XRA     C
        MOV     L,A
        MOV     A,H             ; the powers are subtracted
        SUB     B
        JC      FDIV1
        ADI     128
        JC      OVERFL
        JMP     FDIV2
FDIV1:  ADI     128
        JNC     ZERO
FDIV2:  MOV     H,A
        MOV     A,C
        ANI     7FH
        ORA     D
        ORA     E
        JZ      FDIV3
        PUSH    H
        MOV     A,C
        ORI     80H
        MOV     C,A
        XRA     A
        MOV     B,A
        SUB     E
        MOV     E,A
        MOV     A,B
        SBB     D
        MOV     D,A
        MOV     A,B
        SBB     C
        MOV     C,A
        LDA     ARG+2
        ORI     80H
        MOV     B,A
        LHLD    ARG
        MVI     A,80H
        STA     QUOT
        MOV     A,B
        CALL    DIVB2
        PUSH    PSW
        CALL    DIVBYT
        PUSH    PSW
        CALL    DIVBYT
        PUSH    PSW
        CALL    DIVBYT
        PUSH    PSW
        MVI     A,80H
        CALL    DIVB1
        RRC
        MOV     B,A
        POP     PSW
        MOV     E,A
        POP     PSW
        MOV     D,A
        POP     PSW
        MOV     C,A
        POP     PSW
        POP     H
        RAR
        JC      HALVE           ; the quotient is 1 or more
        MOV     A,H
        ORA     A
        JNZ     ROUND
        JMP     ZERO
FDIV3:  INR     H               ; to divide by a power of two leaves the fraction as it is
        JZ      OVERFL
        PUSH    H
        CALL    GETARG
        POP     H
        MOV     B,H
        JMP     PACK

; Gives the next eight bits of the quotient. From DIVB1 it gives bits until a 1
; has been pushed out of A.
DIVBYT: MOV     A,B
        ORA     H
        ORA     L
        RZ
        MVI     A,1
DIVB1:  STA     QUOT
        DAD     H               ; double the remainder
        MOV     A,B
        RAL
        MOV     B,A
        JC      DIVB4
DIVB2:  PUSH    H               ; does the divisor go?
        DAD     D
        ADC     C
        JNC     DIVB3
        MOV     B,A             ; yes, so drop the old remainder
        INX     SP
        INX     SP
        LDA     QUOT
        RAL
        JNC     DIVB1
        RET
DIVB3:  POP     H               ; no, so have it back
        LDA     QUOT
        RAL
        JNC     DIVB1
        RET
DIVB4:  DAD     D               ; it has 25 bits, so it must
        ADC     C
        MOV     B,A
        STC
        LDA     QUOT
        RAL
        JNC     DIVB1
        RET

BYZERO: CALL    FAULT
        DB      'DIVISION BY ZERO',0

; Gives 1 divided by the number.
INVERT: LXI     H,ONEHI
        SHLD    ARG+2
        LXI     H,0
        SHLD    ARG
        JMP     FDIV
