; Working out an expression.
;
; An expression is an operand, and then any number of operators, each with an
; expression on its right. That one may use only operators that bind more
; tightly, so in 1+2*3 the + waits for 2*3, but in 1*2+3 the * stops at 2. The
; operators are numbered tightest first, so one comparison settles it.

; An expression that must be a number, or a string.
NUMBER: CALL    EVAL
        RNC
        JMP     MISFIT
STRING: CALL    EVAL
        RC
        JMP     MISFIT

; Any expression. Carry is set if it is a string.
EVAL:   CALL    ROOM
        MVI     A,TXOR

; The same, using no operator after the token in A. It takes it that the stack
; has room, which between statements it always has.
EVALTO: PUSH    PSW
        MOV     A,M
        INX     H
        SUI     TCONST          ; is it a constant or a plain variable?
        CPI     3
        JNC     EVAL2
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H               ; as FETCH does, without the trip there
        PUSH    H
        XCHG
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        MOV     C,M
        INX     H
        MOV     B,M
        POP     H
EVAL1:  POP     PSW             ; is there an operator that we may take?
        CMP     M
        CMC
        RNC
        PUSH    PSW             ; then the left side waits on the stack
        PUSH    B
        PUSH    D
        MOV     E,M
        INX     H
        MVI     D,SHAPES SHR 8
        PUSH    D
        LDAX    D               ; while the right is worked out
        CALL    EVALTO
        JC      MISFIT
        SHLD    PTR
        POP     H
        MOV     A,L
        POP     H
        SHLD    ARG
        POP     H
        SHLD    ARG+2
        CALL    APPLY
        LHLD    PTR
        JMP     EVAL1
EVAL2:  ADI     TCONST          ; any other operand
        CALL    OPRAND
        JNC     EVAL1

; Strings can only be joined, or compared.
EVAL3:  POP     PSW
        CMP     M
        RC
        PUSH    PSW
        MOV     A,M
        INX     H
        CPI     TPLUS
        JZ      EVAL4
        CPI     TEQUAL          ; a comparison, which gives a number
        JC      MISFIT
        CPI     TAND
        JNC     MISFIT
        PUSH    PSW
        PUSH    D
        MVI     A,TMINUS
        CALL    EVALTO
        JNC     MISFIT
        SHLD    PTR
        POP     H
        CALL    STRCMP
        POP     PSW
        CALL    APPLY
        LHLD    PTR
        JMP     EVAL1
EVAL4:  PUSH    D               ; a join, which gives another string
        MVI     A,TPLUS-1
        CALL    EVALTO
        JNC     MISFIT
        SHLD    PTR
        POP     H
        CALL    JOIN
        JMP     EVAL3

; Calls the routine for the token in A, on the number in BCDE. An operator
; finds its left side in ARG.
APPLY:  MOV     L,A
        MVI     H,DOERS SHR 8
        MOV     A,M
        INR     H
        MOV     H,M
        MOV     L,A
        PCHL

; The operand whose first token, in A, has just been passed.
OPRAND: CPI     TLET
        JNC     SYNBAK
        CPI     TOPEN
        JNC     OBEY
        CPI     TABS            ; a function of one number, or else a sign
        JC      SIGNED
        PUSH    PSW
        CALL    NUMARG
        POP     PSW
        CALL    APPLY

; The usual way for a function of numbers to end.
GIVE:   LHLD    PTR
        ORA     A
        RET

SIGNED: CPI     TPLUS
        JC      SYNBAK
        CPI     TMINUS+1
        JNC     SYNBAK
        PUSH    PSW
        CALL    ROOM
        MVI     A,TPOWER
        CALL    EVALTO
        JC      MISFIT
        POP     PSW
        CPI     TPLUS
        RZ
        JMP     NEGATE

BITNOT: CALL    ROOM
        MVI     A,TAND-1
        CALL    EVALTO
        JC      MISFIT
        SHLD    PTR
        CALL    SHORT
        CALL    NEGDE           ; NOT X is -X-1
        DCX     D
        CALL    FLOAT
        JMP     GIVE

; An expression in parentheses. NESTED begins after the first of them.
PARENS: CALL    OPENP
NESTED: CALL    EVAL
CLOSEP: PUSH    PSW
        MVI     A,TCLOSE
        CALL    NEED
        POP     PSW
        SHLD    PTR
        RET
OPENP:  MVI     A,TOPEN
        JMP     NEED
COMMA:  MVI     A,TCOMMA
        JMP     NEED

NUMARG: CALL    PARENS
        RNC
        JMP     MIXED

; A constant or a variable: the address of its value follows.
FETCH:  MOV     E,M
        INX     H
        MOV     D,M
        INX     H
FETC1:  PUSH    H
        XCHG
        CALL    LOAD
        POP     H
        ORA     A
        RET
STRVAR: MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        STC
        RET
NUMELT: CALL    ELEMNT
        JMP     FETC1
STRELT: CALL    ELEMNT
        STC
        RET

; A string in quotes is used where it lies.
QUOTED: MOV     C,M
        MVI     B,0
        INX     H
        MOV     D,H
        MOV     E,L
        DAD     B
        SHLD    PTR
        MOV     B,C
        JMP     MKTEMP

HUGE:   SHLD    PTR
        JMP     OVERFL

; The comparisons. True is -1, which has every bit set.
ISEQ:   MVI     A,EQUAL
        JMP     RELATE
ISLT:   MVI     A,LESS
        JMP     RELATE
ISGT:   MVI     A,MORE
        JMP     RELATE
ISLE:   MVI     A,LESS+EQUAL
        JMP     RELATE
ISGE:   MVI     A,MORE+EQUAL
        JMP     RELATE
ISNE:   MVI     A,LESS+MORE
RELATE: PUSH    PSW
        CALL    FCMP
        POP     B
        ANA     B
        JZ      ZERO
        LXI     B,ONEHI+80H
        LXI     D,0
        RET

; These get a whole number in DE, and leave PTR set.
GETINT: CALL    NUMBER
        SHLD    PTR
        CALL    SHORT
        JMP     GIVE
GETADR: CALL    NUMBER
        SHLD    PTR
        CALL    WHOLE
        JMP     GIVE
GETBYT: CALL    NUMBER
        SHLD    PTR
        CALL    TOBYTE
        JMP     GIVE
