; Roots, powers and logarithms. Each function cuts its argument down to a small
; range, where a short polynomial is as good as the real thing.

; The polynomial at HL: a count, and then the coefficients, the highest first.
POLY:   PUSH    H
        LXI     H,WORK
        CALL    STORE
        POP     H
        MOV     A,M
        INX     H
        CALL    LOAD
POLY1:  DCR     A
        RZ
        PUSH    PSW
        PUSH    H
        LXI     H,WORK          ; times X, and add the next
        CALL    MULM
        POP     H
        PUSH    H
        CALL    ADDM
        POP     H
        INX     H
        INX     H
        INX     H
        INX     H
        POP     PSW
        JMP     POLY1

; EVEN is the polynomial of the number's square, and ODD is the number times that.
EVEN:   PUSH    H
        CALL    SQUARE
        POP     H
        JMP     POLY
ODD:    PUSH    B
        PUSH    D
        CALL    EVEN
        CALL    POPARG
        JMP     FMUL

; A guess for a fraction from 1/4 to 1, made good twice by Newton's rule: the
; mean of the guess and what it leaves. The power of two is simply halved.
FSQR:   MOV     A,B
        ORA     A
        RZ
        MOV     A,C
        ORA     A
        JM      BADVAL
        MOV     A,B
        ANI     1
        MOV     H,A
        MOV     A,B
        RAR
        ADD     H
        SUI     64
        PUSH    PSW             ; half the power waits on the stack
        MVI     A,128           ; for an odd power, the fraction is halved
        SUB     H
        MOV     B,A
        LXI     H,ROOTS
        CALL    POLY
        CALL    NEWTON
        CALL    NEWTON
        POP     PSW
        ADD     B
        MOV     B,A
        RET
NEWTON: PUSH    B
        PUSH    D
        LXI     H,WORK
        CALL    MEMARG
        CALL    FDIV
        CALL    POPARG
        CALL    FADD
        DCR     B
        RET

; X is M times a power of two, with M near 1. LOG(M) is an odd polynomial of
; (M-1)/(M+1), and each power of two adds LOG(2).
FLOG:   MOV     A,B
        ORA     A
        JZ      BADVAL
        MOV     A,C
        ORA     A
        JM      BADVAL
        MOV     H,B
        MVI     B,128
        CPI     35H             ; is the fraction below the root of a half?
        JNC     FLOG1
        INR     B
        DCR     H
FLOG1:  PUSH    H
        PUSH    B
        PUSH    D
        LXI     H,UNITY         ; M+1
        CALL    ADDM
        LXI     H,WORK
        CALL    STORE
        POP     D               ; M-1
        POP     B
        LXI     H,UNITY
        CALL    MEMARG
        CALL    FSUB
        CALL    NEGATE
        CALL    TOARG
        LXI     H,WORK
        CALL    LOAD
        CALL    FDIV
        LXI     H,LOGS
        CALL    ODD
        POP     PSW             ; and the power times LOG(2)
        PUSH    B
        PUSH    D
        SUI     128
        MOV     E,A
        SBB     A
        MOV     D,A
        CALL    FLOAT
        LXI     H,LN2
        CALL    MULM
        CALL    POPARG
        JMP     FADD

; Takes the whole number in TURNS, times a constant, from the number. The
; constant is at HL, negative and in three parts. The first two are so short
; that their products are exact, so nothing is lost when most of it cancels.
REDUCE: LDA     TURNS+3
        ORA     A
        RZ
        CALL    REDU1
        CALL    REDU1
REDU1:  PUSH    H
        PUSH    B
        PUSH    D
        CALL    LOAD
        LXI     H,TURNS
        CALL    MULM
        CALL    POPARG
        CALL    FADD
        POP     H
        INX     H
        INX     H
        INX     H
        INX     H
        RET

; Puts in TURNS the whole number nearest to the number times that at HL.
; Keeps BC and DE.
HOWOFT: PUSH    B
        PUSH    D
        CALL    MULM
        CALL    NEARST
        LXI     H,TURNS
        CALL    STORE
        POP     D
        POP     B
        RET

; Each LOG(2) that is taken from the argument doubles the answer.
FEXP:   MOV     A,B
        CPI     128+8
        JC      FEXP1
        MOV     A,C
        ORA     A
        JM      ZERO
        JMP     OVERFL
FEXP1:  LXI     H,PERLN2
        CALL    HOWOFT
        LXI     H,LNPART
        CALL    REDUCE
        LXI     H,EXPS
        CALL    POLY
        PUSH    B               ; add the count to the power
        PUSH    D
        LXI     H,TURNS
        CALL    LOAD
        CALL    WHOLE
        XCHG
        POP     D
        POP     B
        MOV     A,L
        ADD     B
        MOV     B,A
        MOV     A,H
        ACI     0
        RZ
        JM      ZERO
        JMP     OVERFL

; ARG to the power of BCDE. Small whole powers are done by multiplying, which is
; quicker and often exact. Any other is EXP(Y*LOG(X)).
FPOWER: MOV     A,B
        ORA     A
        JZ      ONE
        LDA     ARG+3
        ORA     A
        JNZ     FPOW1
        MOV     A,C
        ORA     A
        JP      ZERO
        JMP     BYZERO
FPOW1:  MOV     A,B             ; is Y a half?
        SUI     128
        ORA     C
        ORA     D
        ORA     E
        JNZ     FPOW2
        CALL    GETARG
        JMP     FSQR
FPOW2:  PUSH    B               ; is it whole?
        PUSH    D
        CALL    CHOP
        POP     D
        POP     B
        JNZ     FPOW5
        MOV     A,B             ; and small?
        CPI     128+9
        JNC     FPOW3
        PUSH    B
        PUSH    D
        CALL    FABS
        CALL    WHOLE
        MOV     A,E
        POP     D
        POP     B
        MOV     H,A
        MOV     A,C
        ORA     A
        MOV     A,H
        JP      RAISE
        PUSH    D
        MOV     E,H
        MVI     D,0             ; X to the -N is 1 over X to the N, if that fits
        LDA     ARG+3
        SUI     129
        JNC     FPOW6
        CMA
FPOW6:  INR     A
        CALL    MUL8
        MOV     A,E
        LXI     D,-126
        DAD     D
        POP     D
        JC      FPOW3
        CALL    RAISE
        JMP     INVERT
FPOW3:  LDA     ARG+2
        ORA     A
        JP      FPOW5
        ANI     7FH
        STA     ARG+2           ; a negative X stays so only for an odd power
        PUSH    B
        PUSH    D
        DCR     B
        CALL    CHOP
        POP     D
        POP     B
        JZ      FPOW5
        CALL    FPOW5
        JMP     NEGATE
FPOW5:  PUSH    B
        PUSH    D
        CALL    GETARG
        CALL    FLOG
        CALL    POPARG
        CALL    FMUL
        JMP     FEXP

; ARG to the power in A, from 1 to 255: for each bit after the first, square,
; and for a 1 multiply as well.
RAISE:  PUSH    PSW
        CALL    GETARG
        LXI     H,WORK
        CALL    STORE
        POP     PSW
        STC
        ADC     A               ; a 1 comes in behind, to show when the bits run out
RAIS1:  JC      RAIS2           ; pass the first 1
        ADD     A
        JMP     RAIS1
RAIS2:  ADD     A
        RZ
        PUSH    PSW
        CALL    SQUARE
        POP     PSW
        PUSH    PSW
        LXI     H,WORK
        CC      MULM
        POP     PSW
        JMP     RAIS2
