; Pong: Two players bat a light to and fro along the lamps A15 to A8.
; To play: Left has switch A15, right A8. Flick yours up while the ball is on
; your end lamp; early or late loses the point. Scores grow in from each end,
; and four wins.
;
; D is what the lamps show: the ball, or the score. B is the end that the
; ball is flying to, as one bit, so it is both the receiver's lamp and the
; receiver's switch. C is the time that the ball spends on a lamp, which
; every return shortens. H is the score, as two bars of up to four lamps.
;
; Only the moment of raising a switch is a swing, so holding it up is no use.
; L remembers which switches were down at the last look.

        INCLUDE lib/ports.inc

LEFT    EQU     80H             ; A15
RIGHT   EQU     01H             ; A8
SLOW    EQU     45              ; looks to a lamp at the serve, 5.5 ms each
GAIN    EQU     3               ; taken off by each return
FAST    EQU     9               ; but never to less than this

        ORG     0
        LXI     SP,400Q         ; a stack, for calling SHOW
        MVI     B,LEFT          ; left serves first
        MVI     E,0             ; SHOW's count starts at 0
GAME:   LXI     H,0             ; no score, and no switch seen down
SERVE:  MVI     C,SLOW          ; a rally starts gently
        MOV     D,B             ; from the end that lost the point
        MOV     A,B             ; take that end
        XRI     LEFT+RIGHT      ; and aim at the other
        MOV     B,A             ; who is now the receiver
FLY:    MOV     A,C             ; for one step
        CALL    SHOW            ; show the ball
        ANA     B               ; did the receiver swing?
        MOV     A,D             ; (MOV leaves the flags alone)
        JNZ     SWING           ; yes
        CMP     B               ; no: was the ball at the end?
        JZ      POINT           ; then it has gone by
MOVE:   MOV     A,B             ; which way is it going?
        RRC                     ; carry means to the right
        MOV     A,D             ; take the ball
        JC      MOVE1           ; going right needs one turn
        RLC                     ; going left is two turns left
        RLC                     ; less the one that follows
MOVE1:  RRC                     ; one place right
        MOV     D,A             ; put the ball back
        JMP     FLY             ; and show it there

SWING:  CMP     B               ; was the ball at the end?
        JNZ     POINT           ; no: too early
        XRI     LEFT+RIGHT      ; a hit: aim at the other end
        MOV     B,A             ; who is now the receiver
        MOV     A,C             ; take the time of a step
        SUI     GAIN            ; and shorten it
        CPI     FAST            ; too short to play?
        JC      MOVE            ; then keep the old one
        MOV     C,A             ; otherwise speed up
        JMP     MOVE            ; and send the ball back

; The receiver has lost the point, so the other player's bar grows.
POINT:  MOV     A,B             ; who lost?
        RRC                     ; carry means right did
        MOV     A,H             ; take the score
        JC      LWINS           ; left's point
        STC                     ; right's point: a new lamp
        RAL                     ; slides in at A8
        ANI     0FH             ; keep only right's half
        JMP     SCORE           ; and join it to the rest
LWINS:  RAR                     ; the carry slides in at A15
        ANI     0F0H            ; keep only left's half
SCORE:  ORA     H               ; join it to the old score
        MOV     H,A             ; keep it
        MOV     D,A             ; and put it on the lamps
        XRA     A               ; 0 counts as 256 looks
        CALL    SHOW            ; about a second and a half
        MOV     A,H             ; has either bar
        ANI     18H             ; reached the middle?
        JZ      SERVE           ; no: the loser serves
        MVI     C,9             ; yes: blink the final score
BLINK:  MOV     A,D             ; take the lamps
        XRA     H               ; on becomes off, and off on
        MOV     D,A             ; put them back
        MVI     A,SLOW          ; for a quarter of a second
        CALL    SHOW            ; show them
        DCR     C               ; enough?
        JNZ     BLINK           ; not yet
        JMP     GAME            ; a new game

; Shows D for A looks at the switches. Gives in A those that were raised.
SHOW:   PUSH    B               ; borrow B and C
        MOV     B,A             ; B counts the looks
        MVI     C,0             ; C gathers the swings
GLOW:   LDAX    D               ; reading puts D on the lamps
        LDAX    D               ; and again, to be brighter
        LDAX    D               ; and again
        LDAX    D               ; and again
        DCR     E               ; count round from 0 to 0
        JNZ     GLOW            ; which is 256 times
        IN      SENSE           ; which switches are up?
        PUSH    PSW             ; keep them
        ANA     L               ; those that were down are swings
        ORA     C               ; add them to the others
        MOV     C,A             ; and keep those
        POP     PSW             ; the switches again
        CMA                     ; those that are down
        MOV     L,A             ; may swing next time
        DCR     B               ; is the time up?
        JNZ     GLOW            ; not yet
        MOV     A,C             ; give the swings
        POP     B               ; give back B and C
        RET                     ; done
        END
