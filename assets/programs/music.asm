; Music: Daisy Bell (Harry Dacre, 1892), on a radio beside the bus.
; To play: Listen, with the radio switched on. Try another speed, and then
; leave the radio on while other programs run.
;
; A bus radiates whenever its wires change. Each wave of a note here is one
; noisy loop, which flips most of the address wires at every turn, and one
; quiet loop that stays at home. A turn of each takes 22 T-states and the
; rest of a wave takes 44, so N turns make a wave of 44*(N+1) T-states.

WAVES   EQU     45455           ; 2,000,000 T-states a second, over 44

; A note is its turns, then how many waves fill its beats of 0.3 seconds.
NOTE    MACRO   HERTZ,BEATS
        DB      (WAVES+HERTZ/2)/HERTZ-1
        DW      HERTZ*BEATS*3/10
        ENDM

        ORG     0
        LXI     SP,400H
TOP:    LXI     H,TUNE
NEXT:   MOV     A,M
        ORA     A
        JZ      OVER
        MOV     B,A             ; B holds the turns
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        PUSH    H
        XCHG                    ; HL counts the waves
        MVI     E,0FFH
        ORI     0C0H            ; a far address, which also shows on the lamps
        MOV     D,A
        JMP     WAVE

        ORG     40H             ; where the quiet loop's addresses differ least
WAVE:   MOV     C,B
NOISY:  LDAX    D
        DCR     C
        JNZ     NOISY
        MOV     C,B
QUIET:  ORI     0
        DCR     C
        JNZ     QUIET
        JMP     COUNT           ; only to use up 10 T-states
COUNT:  DCX     H
        MOV     A,H
        ORA     L
        JNZ     WAVE

        LXI     H,2000          ; a breath, so that like notes stay apart
        CALL    REST
        POP     H
        JMP     NEXT

OVER:   LXI     H,0
        CALL    REST
        JMP     TOP

; Waits for HL turns of a loop too fast to hear.
REST:   DCX     H
        MOV     A,H
        ORA     L
        JNZ     REST
        RET

; The scale, in hertz.
LOWD    EQU     294
MI      EQU     330
FA      EQU     370
SOL     EQU     392
LA      EQU     440
TI      EQU     494
DO      EQU     523
RE      EQU     587

TUNE:
        NOTE    RE,3
        NOTE    TI,3
        NOTE    SOL,3
        NOTE    LOWD,3

        NOTE    MI,1
        NOTE    FA,1
        NOTE    SOL,1
        NOTE    MI,2
        NOTE    SOL,1
        NOTE    LOWD,6

        NOTE    LA,3
        NOTE    RE,3
        NOTE    TI,3
        NOTE    SOL,3

        NOTE    MI,1
        NOTE    FA,1
        NOTE    SOL,1
        NOTE    LA,2
        NOTE    TI,1
        NOTE    LA,5

        NOTE    TI,1
        NOTE    DO,1
        NOTE    TI,1
        NOTE    LA,1
        NOTE    RE,2
        NOTE    TI,1
        NOTE    LA,1
        NOTE    SOL,4

        NOTE    LA,1
        NOTE    TI,2
        NOTE    SOL,1
        NOTE    MI,2
        NOTE    SOL,1
        NOTE    MI,1
        NOTE    LOWD,4

        NOTE    LOWD,1
        NOTE    SOL,2
        NOTE    TI,1
        NOTE    LA,2
        NOTE    LOWD,1
        NOTE    SOL,2
        NOTE    TI,1

        NOTE    LA,1
        NOTE    TI,1
        NOTE    DO,1
        NOTE    RE,1
        NOTE    TI,1
        NOTE    SOL,1
        NOTE    LA,2
        NOTE    LOWD,1
        NOTE    SOL,6
        DB      0
        END
