; Random numbers, by multiplying with carry. Each new byte is 234 times the byte
; of six ago, plus what was carried last time. 234*256^6-1 is a prime, and so is
; half of one less, so the bytes do not repeat for 3E16 steps.

LAG     EQU     6

; Gives the next byte in A.
STIR:   LDA     POOL
        LXI     D,234
        CALL    MUL8
        LDA     POOL+LAG
        MOV     E,A
        DAD     D
        PUSH    H
        LHLD    POOL+1          ; move the others along
        SHLD    POOL
        LHLD    POOL+3
        SHLD    POOL+2
        LDA     POOL+5
        STA     POOL+4
        POP     H
        SHLD    POOL+5
        MOV     A,L
        RET

; RND(1), or just RND, is a new number from 0 up to 1. RND(0) is the last again,
; and a negative argument starts the sequence that belongs to it.
RND:    MOV     A,M
        CPI     TOPEN
        SHLD    PTR
        JNZ     RND1
        CALL    NUMARG
        MOV     A,B
        ORA     A
        JZ      RND2
        MOV     A,C
        ORA     A
        CM      RESEED
RND1:   CALL    STIR            ; three bytes make a fraction
        PUSH    PSW
        CALL    STIR
        MOV     B,A
        CALL    STIR
        MOV     E,A
        MOV     D,B
        POP     PSW
        MOV     C,A
        MVI     B,0
        LXI     H,8000H
        CALL    NORMAL
        LXI     H,DRAWN
        CALL    STORE
RND2:   LXI     H,DRAWN
        CALL    LOAD
        JMP     GIVE

; Starts the sequence that belongs to 1, or to the number in BCDE.
SEED:   CALL    ONE
RESEED: MOV     A,B
        ORA     A
        CZ      ZERO
        LXI     H,POOL
        CALL    STORE
        MVI     M,80
        INX     H
        MVI     M,80
        INX     H
        MVI     M,80            ; so that it is never all zeros
        MVI     B,10*LAG
RESE1:  CALL    STIR
        DCR     B
        JNZ     RESE1
        RET

; RANDOMIZE number. With none, it asks.
RANDOM: MOV     A,M
        CPI     TELSE
        JC      RAND1
        CALL    ASKS
        CALL    SAY
        DB      'RANDOM NUMBER SEED? ',0
        CALL    ANSWER
        JC      INPU4
        SHLD    PTR
        LXI     H,TRAIL
        CALL    PARSE
        JMP     RAND2
RAND1:  CALL    NUMBER
        SHLD    PTR
RAND2:  CALL    RESEED
        LHLD    PTR
        JMP     DONE
