; Floe: Two penguins barge each other off the melting ice.
; To play: You are red. Slide with the stick, and press button 1 while you
; push it to charge. Duck green five times to win. The machine plays green,
; harder as you score, until someone takes the second stick.
;
; The clock interrupts 1000 times a second, and its handler moves the speakers,
; so a note goes on while the game thinks. Every 40 ticks make a frame.
;
; There are three pictures. The Dazzler shows one while the next is drawn, so
; nothing flickers; the third is the bare scene, to rub the penguins out with.
;
; toggle80: --irq rtc=1 --ticks 1000

        INCLUDE lib/ports.inc
        INCLUDE lib/video.inc

PAGE1   EQU     10H             ; the high byte of each picture's address
PAGE2   EQU     18H
SCENE   EQU     20H

BLACK   EQU     0
NAVY    EQU     4
BRITE   EQU     8
RED     EQU     9
GREEN   EQU     10
AMBER   EQU     11
BLUE    EQU     12
CYAN    EQU     14
WHITE   EQU     15

SHORE   EQU     92              ; new ice reaches this far, as FAR measures
GOAL    EQU     5
TIRED   EQU     30              ; frames from one charge to the next

; A penguin is two axes and a few bytes more. An axis is a place and a speed,
; each in 256ths of a dot, then the stick's push and where it was last drawn.
SPOT    EQU     1               ; the place in whole dots
SPEED   EQU     2
FORCE   EQU     4
DRAWN   EQU     5
AXIS    EQU     6
REST    EQU     12              ; frames until it can charge
COAT    EQU     13
SCORE   EQU     14
BIRD    EQU     15

        ORG     0
        JMP     START

; The clock's handler. It kicks the speakers once in every PITCH ticks.
        ORG     10Q
TICK:   PUSH    PSW
        PUSH    H
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        LXI     H,TICKS
        INR     M
        LDA     LOUD
        ORA     A
        JZ      TICK2
        LXI     H,PHASE
        DCR     M
        MVI     A,0
        JNZ     TICK1
        LDA     PITCH
        MOV     M,A
        LDA     LOUD
TICK1:  OUT     SPKR1
        OUT     SPKR2
TICK2:  POP     H
        POP     PSW
        EI
        RET

; An eighth of the square of each row's distance from the middle.
        ORG     64              ; so that ORI finds a row's place
SQRS:   DB      124,116,108,101,94,87,81,75,69,63,57,52,47,42,38,34
        DB      30,26,22,19,16,13,11,9,7,5,3,2,1,0,0,0
        DB      0,0,0,1,2,3,5,7,9,11,13,16,19,22,26,30
        DB      34,38,42,47,52,57,63,69,75,81,87,94,101,108,116,124

START:  DI
        LXI     SP,STACK
        LXI     H,ME
WIPE:   MVI     M,0
        INX     H
        MOV     A,L
        CPI     LAST AND 0FFH
        JNZ     WIPE
        MVI     A,PAGE1
        STA     SPARE
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        EI
        CALL    SETUP
        LXI     H,NAME
        LXI     D,14*256+21
        MVI     A,BLUE
        CALL    SIGN

; Waits until the first stick is let go, and then until it is touched.
INVIT:  LXI     H,OFFER
        LXI     D,41*256+19
        MVI     A,NAVY
        CALL    SIGN
INVI1:  CALL    IDLE
        JNC     INVI1
INVI2:  CALL    IDLE
        JC      INVI2
MATCH:  XRA     A
        STA     ME+SCORE
        STA     FOE+SCORE
        STA     HUMAN
ROUND:  CALL    SETUP
        LXI     H,READY
        CALL    TUNE

; The main loop. Each routine works on ME, and SWAP gives green its turn.
PLAY:   CALL    STIK1
        CALL    SLIDE
        CALL    SWAP
        CALL    STIK2
        CALL    SLIDE
        CALL    SWAP
        CALL    BUMP
        CALL    MELT
        CALL    SHOW
        CALL    FRAME
        CALL    WHERE
        MOV     B,A
        CALL    SWAP
        CALL    WHERE
        CMP     B               ; only the one further out can fall
        JNC     PLAY1
        CALL    SWAP
        MOV     A,B
PLAY1:  LXI     H,ICE
        CMP     M
        JNC     FALL
        CALL    ORDER
        JMP     PLAY

; ME is in the water.
FALL:   LXI     H,SPRAY
        SHLD    LOOKS
        CALL    SHOW
        LXI     H,PLOP
        CALL    TUNE
        LXI     H,FOE+SCORE
        INR     M
        MOV     A,M
        CPI     GOAL
        LDA     FOE+COAT
        PUSH    PSW
        CALL    ORDER
        POP     PSW
        JC      ROUND
        PUSH    PSW
        CALL    SETUP
        POP     PSW
        CPI     RED
        JZ      FALL1
        MVI     A,GREEN-BRITE   ; which shows better on ice
FALL1:  LXI     H,WINS
        LXI     D,15*256+21
        CALL    SIGN
        LXI     H,CHEER
        CALL    TUNE
        JMP     INVIT

; Gives in A how far ME is from the middle. Keeps BC.
WHERE:  CALL    HERE            ; and on into FAR

; Gives in A an eighth of the square of dot DE's distance from the middle.
; A dot is always row D and column E. Keeps BC and DE.
FAR:    MOV     A,D
        CALL    FAR1
        PUSH    PSW
        MOV     A,E
        CALL    FAR1
        POP     H
        ADD     H
        RET
FAR1:   CPI     64
        JC      FAR2
        XRA     A               ; off the picture is as far as its edge
FAR2:   ORI     SQRS
        MOV     L,A
        MVI     H,0
        MOV     A,M
        RET

; Gives ME's dot in DE.
HERE:   LDA     ME+SPOT
        MOV     E,A
        LDA     ME+AXIS+SPOT
        MOV     D,A
        RET

; Makes ME the red penguin.
ORDER:  LDA     ME+COAT
        CPI     RED
        RZ                      ; or on into SWAP

; Exchanges the penguins. Keeps B.
SWAP:   LXI     H,ME
        LXI     D,FOE
        MVI     C,BIRD

; Exchanges the C bytes at HL and DE. Keeps B.
TRADE:  PUSH    B
TRAD1:  LDAX    D
        MOV     B,M
        MOV     M,A
        MOV     A,B
        STAX    D
        INX     H
        INX     D
        DCR     C
        JNZ     TRAD1
        POP     B
        RET

; Waits a frame, and sets the carry if the first stick and all buttons are idle.
IDLE:   CALL    FRAME
        IN      BTNS
        ADI     1
        RNC
        IN      JOY1X
        CALL    LEANS
        RNC
        IN      JOY1Y           ; and on into LEANS

; Clears the carry if the stick reading in A is well off centre.
LEANS:  ADI     32
        CPI     64
        RET

; These give a push across in E and forward in D, and button 1 in bit 0 of A.
STIK1:  IN      JOY1X
        MOV     E,A
        IN      JOY1Y
        MOV     D,A
        IN      BTNS
        CMA
        RET
STIK2:  LXI     H,HUMAN
        IN      JOY2X
        MOV     E,A
        CALL    LEANS
        JNC     STIK3
        IN      JOY2Y
        CALL    LEANS
        JNC     STIK3
        IN      BTNS
        CMA
        ANI     10H
        ORA     M
        JZ      THINK
STIK3:  MVI     M,1
        IN      JOY2Y
        MOV     D,A
        IN      BTNS
        ANI     10H
        SUI     1               ; all ones if it is pressed
        RET

; The machine's stick. It goes for red, unless it is sliding towards the water.
THINK:  LXI     H,ME+AXIS
        CALL    AHEAD
        PUSH    PSW
        LXI     H,ME
        CALL    AHEAD
        POP     D
        MOV     E,A
        CALL    FAR
        ADI     12
        LXI     H,ICE
        CMP     M
        LXI     B,32*256+32
        JNC     THIN1
        LDA     FOE+SPOT
        MOV     C,A
        LDA     FOE+AXIS+SPOT
        MOV     B,A
        CALL    HERE
THIN1:  MOV     A,C
        SUB     E
        CALL    LEAN
        MOV     E,A
        MOV     A,D
        SUB     B
        CALL    LEAN
        MOV     D,A
        LDA     FOE+SCORE
        ORA     A
        RZ                      ; it spares a beginner the charge
        MVI     B,12
        CALL    NEAR
        SBB     A
        RET

; Gives in A where the axis at HL will be in eight frames.
AHEAD:  INX     H
        MOV     A,M
        INX     H
        MOV     E,M
        INX     H
        MOV     H,M
        MOV     L,E
        DAD     H
        DAD     H
        DAD     H
        ADD     H
        RET

; Turns A dots to go into a push: 8 a dot, up to a limit that rises with red's
; score. Keeps BC and DE.
LEAN:   ORA     A
        JP      LEAN1
        CMA
        INR     A
        CALL    LEAN1
        CMA
        INR     A
        RET
LEAN1:  MOV     L,A
        LDA     FOE+SCORE
        ADD     A
        ADI     7
        CMP     L
        JC      LEAN2
        MOV     A,L
LEAN2:  ADD     A
        ADD     A
        ADD     A
        RET

; Moves ME for one frame, given what a stick routine gives.
SLIDE:  MOV     B,A
        MOV     A,E
        STA     ME+FORCE
        XRA     A
        SUB     D               ; forward is up, but rows count down
        STA     ME+AXIS+FORCE
        LXI     H,ME+REST
        DCR     M
        JP      SLID1
        INR     M
        MOV     A,D
        ORA     E
        JZ      SLID1
        MOV     A,B
        RRC
        JNC     SLID1
        MVI     M,TIRED
        LXI     B,3*256+50
        CALL    SOUND
SLID1:  LXI     H,ME
        CALL    GLIDE
        LXI     H,ME+AXIS       ; and on into GLIDE

; Moves the axis at HL. The speed gains an eighth of the push, or all of it in
; a charge's first frames, and loses a thirty-second of itself.
GLIDE:  PUSH    H
        INX     H
        INX     H
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        PUSH    H
        MOV     A,M
        CALL    WIDEN
        LDA     ME+REST
        CPI     TIRED-2
        MVI     B,3
        CC      HALVE
        DAD     D
        MOV     D,H
        MOV     E,L
        MVI     B,5
        CALL    HALVE
        MOV     A,E
        SUB     L
        MOV     E,A
        MOV     A,D
        SBB     H
        MOV     D,A
        POP     H
        DCX     H
        MOV     M,D
        DCX     H
        MOV     M,E
        POP     H               ; and on into ADDTO

; Adds DE to the word at HL.
ADDTO:  MOV     A,M
        ADD     E
        MOV     M,A
        INX     H
        MOV     A,M
        ADC     D
        MOV     M,A
        RET

; Gives the signed byte A in HL.
WIDEN:  MOV     L,A
        ADD     A
        SBB     A
        MOV     H,A
        RET

; Halves the signed number in HL, B times, the last to the nearest.
HALVE:  MOV     A,H
        RLC
        MOV     A,H
        RAR
        MOV     H,A
        MOV     A,L
        RAR
        MOV     L,A
        DCR     B
        JNZ     HALVE
        RNC
        INX     H
        RET

; Sets the carry if the penguins are within B dots both ways. Keeps DE.
NEAR:   LDA     ME+SPOT
        LXI     H,FOE+SPOT
        CALL    NEAR1
        RNC
        LDA     ME+AXIS+SPOT
        LXI     H,FOE+AXIS+SPOT
NEAR1:  SUB     M
        JP      NEAR2
        CMA
        INR     A
NEAR2:  CMP     B
        RET

; Bounces the penguins if they touch.
BUMP:   MVI     B,6
        CALL    NEAR
        RNC
        LXI     B,7*256+120
        CALL    SOUND
        LXI     H,ME+SPOT
        LXI     D,FOE+SPOT
        CALL    BUMP1
        LXI     H,ME+AXIS+SPOT
        LXI     D,FOE+AXIS+SPOT
BUMP1:  LDAX    D
        SUB     M
        JP      BUMP2
        XCHG                    ; so HL is the one on the left, or above
        CMA
        INR     A
BUMP2:  ADD     A               ; a squarer hit kicks harder
        ADD     A
        ADD     A
        MOV     B,A
        INX     H
        INX     D
        PUSH    D
        PUSH    H
        LDAX    D
        SUB     M
        INX     H
        INX     D
        LDAX    D
        SBB     M
        DCX     H
        DCX     D
        MVI     C,2
        CM      TRADE           ; equal weights that meet exchange speeds
        XRA     A
        SUB     B
        CALL    WIDEN
        XCHG
        POP     H
        CALL    ADDTO
        MOV     E,B
        MVI     D,0
        POP     H
        JMP     ADDTO

; Melts the outermost ring of ice, four rows of each quarter a frame.
MELT:   LDA     THAW
        MOV     D,A
MELT1:  MOV     A,D
        CALL    FAR1
        LDA     ICE
        SUB     M               ; what is left for the column's square
        JC      MELT4
        MOV     B,A
        MVI     E,31
MELT2:  MVI     H,0
        MOV     A,E
        ORI     SQRS
        MOV     L,A
        MOV     A,M
        CMP     B
        JC      MELT3
        JNZ     MELT4
        MVI     C,BLUE
        MVI     A,PAGE1
        CALL    FOUR
        MVI     A,PAGE2
        CALL    FOUR
        MVI     A,SCENE
        CALL    FOUR
MELT3:  DCR     E
        JP      MELT2
MELT4:  MOV     A,D
        ADI     9               ; odd, so every row has its turn
        ANI     31
        STA     THAW
        JZ      MELT5
        MOV     D,A
        ANI     3
        JNZ     MELT1
        RET
MELT5:  LXI     H,ICE
        DCR     M
        RET

; Plots colour C on picture A, at dot DE and its three reflections.
FOUR:   STA     LAYER
        CALL    FOUR1
FOUR1:  CALL    PLOT
        MVI     A,63
        SUB     E
        MOV     E,A
        CALL    PLOT
        MVI     A,63
        SUB     D
        MOV     D,A
        RET

; Plots colour C at dot DE of picture LAYER. Keeps BC and DE.
PLOT:   CALL    FIND
        MOV     A,E
        RRC
        MOV     A,C
        JC      PLOT1
        XRA     M
        ANI     0FH
        XRA     M
        MOV     M,A
        RET
PLOT1:  RLC
        RLC
        RLC
        RLC
        XRA     M
        ANI     0F0H
        XRA     M
        MOV     M,A
        RET

; Points HL at dot DE's byte. A picture is four quarters of 32 rows of 16.
FIND:   MOV     A,D
        ANI     20H
        ADD     D               ; the lower half begins two quarters on
        ANI     5FH
        MOV     L,A
        MOV     A,E
        ANI     20H
        ORA     L
        MOV     L,A
        MVI     H,0
        DAD     H
        DAD     H
        DAD     H
        DAD     H
        MOV     A,E
        RRC
        ANI     0FH
        ORA     L
        MOV     L,A
        LDA     LAYER
        ORA     H
        MOV     H,A
        RET

; Draws the shape at HL with its top left at dot DE. A shape is rows of letters
; with slashes between them, and then a 0.
STAMP:  MOV     B,E
STAM1:  MOV     A,M
        INX     H
        CPI     '.'
        JZ      STAM4
        RC
        CPI     '/'
        JNZ     STAM2
        MOV     E,B
        INR     D
        JMP     STAM1
STAM2:  PUSH    H
        MOV     C,A             ; a capital's low four bits are its colour
        CPI     'x'
        JNZ     STAM3
        LDA     INK
        MOV     C,A
STAM3:  CALL    PLOT
        POP     H
STAM4:  INR     E
        JMP     STAM1

; Stamps the shape at HL in colour A, on the picture that is on show.
SIGN:   STA     INK
        LDA     SPARE
        XRI     PAGE1 XOR PAGE2
        STA     LAYER
        JMP     STAMP

; Draws the penguins on the spare picture and shows it. Then rubs them out of
; the other, which becomes the spare.
SHOW:   LDA     SPARE
        STA     LAYER
        LHLD    LOOKS
        CALL    POSE
        CALL    SWAP
        LXI     H,PENG
        CALL    POSE
        LDA     SPARE
        RRC
        ORI     SHOWN
        OUT     DAZON
        MVI     A,LARGE+TINTS
        OUT     DAZFM
        LDA     SPARE
        XRI     PAGE1 XOR PAGE2
        STA     SPARE
        STA     LAYER
        CALL    RUB
        CALL    SWAP            ; and on into RUB

; Copies the scene over where ME was drawn before, and notes where it is now.
RUB:    LDA     ME+DRAWN
        SUI     3
        MOV     E,A
        MVI     B,4
RUB1:   LDA     ME+AXIS+DRAWN
        SUI     3
        MOV     D,A
        MVI     C,7
RUB2:   CALL    FIND
        PUSH    H
        MOV     A,H
        ANI     7
        ORI     SCENE
        MOV     H,A
        MOV     A,M
        POP     H
        MOV     M,A
        INR     D
        DCR     C
        JNZ     RUB2
        INR     E
        INR     E
        DCR     B
        JNZ     RUB1
        LDA     ME+SPOT
        STA     ME+DRAWN
        LDA     ME+AXIS+SPOT
        STA     ME+AXIS+DRAWN
        RET

; Draws ME as the shape at HL, with a dull coat while it cannot charge.
POSE:   LDA     ME+REST
        ORA     A
        LDA     ME+COAT
        JZ      POSE1
        SUI     BRITE
POSE1:  STA     INK
        CALL    HERE
        DCR     D
        DCR     D
        DCR     D
        DCR     E
        DCR     E
        DCR     E
        JMP     STAMP

; Sets out a round: the sea, new ice, the scores and the penguins.
SETUP:  LXI     H,SCENE*256
SETU1:  MVI     M,NAVY*11H
        INX     H
        MOV     A,H
        CPI     SCENE+8
        JNZ     SETU1
        MVI     D,31
SETU2:  MVI     E,31
SETU3:  CALL    FAR
        CPI     SHORE+14
        JNC     SETU5
        MVI     C,BLUE
        CPI     SHORE+1
        JNC     SETU4
        MVI     C,WHITE
        SUI     SHORE-9
        JC      SETU4
        MVI     C,CYAN
SETU4:  MVI     A,SCENE
        CALL    FOUR
        DCR     E
        JP      SETU3
SETU5:  DCR     D
        JP      SETU2
        MVI     A,SHORE
        STA     ICE
        XRA     A
        STA     THAW
        LDA     LUCK            ; no two rounds start quite alike
        ANI     7
        ADI     28
        MOV     D,A
        MVI     E,18
        LXI     B,RED*256+4
        MVI     A,1
        CALL    ENTER
        MVI     A,63
        SUB     D
        MOV     D,A
        MVI     E,45
        LXI     B,GREEN*256+(-4 AND 0FFH)
        MVI     A,60
        CALL    ENTER
        LXI     H,PENG
        SHLD    LOOKS
        CALL    COPY
        CALL    SHOW            ; and on into COPY

; Copies the scene to the spare picture.
COPY:   LDA     SPARE
        MOV     D,A
        LXI     H,SCENE*256
        MOV     E,L
COPY1:  MOV     A,M
        STAX    D
        INR     E
        INR     L
        JNZ     COPY1
        INR     D
        INR     H
        MOV     A,H
        CPI     SCENE+8
        JNZ     COPY1
        RET

; Stands ME at dot DE in coat B, draws its score from column A in steps of C,
; and swaps. Keeps DE.
ENTER:  PUSH    D
        PUSH    PSW
        LXI     H,0
        SHLD    ME+SPEED
        SHLD    ME+AXIS+SPEED
        MOV     H,E
        SHLD    ME
        MOV     H,D
        SHLD    ME+AXIS
        MOV     H,B
        SHLD    ME+REST         ; and COAT
        POP     PSW
        MOV     E,A
        MVI     B,0
ENTE1:  LDA     ME+SCORE
        INR     B
        CMP     B
        LDA     ME+COAT
        LXI     H,WON
        JNC     ENTE2
        LXI     H,TOWIN
ENTE2:  STA     INK
        MVI     D,1
        PUSH    B
        PUSH    D
        CALL    STAMP
        POP     D
        POP     B
        MOV     A,E
        ADD     C
        MOV     E,A
        MOV     A,B
        CPI     GOAL
        JNZ     ENTE1
        CALL    SWAP
        POP     D
        RET

; Starts a note of 1000/B Hz and loudness C. Keeps DE and HL.
SOUND:  MOV     A,B
        STA     PITCH
        STA     PHASE
        MOV     A,C
        STA     LOUD
        RET

; Plays the tune at HL: a pitch and a number of frames for each note, then 0.
TUNE:   MOV     A,M
        ORA     A
        RZ
        MOV     B,A
        MVI     C,100
        CALL    SOUND
        INX     H
        MOV     B,M
        INX     H
TUNE1:  CALL    FRAME
        DCR     B
        JNZ     TUNE1
        JMP     TUNE

; Sleeps until the frame is over, and lets the note die away. Changes only A.
FRAME:  HLT
        LDA     TICKS
        CPI     40
        JC      FRAME
        XRA     A
        STA     TICKS
        LDA     LUCK
        INR     A
        STA     LUCK
        LDA     LOUD
        SUI     16
        JNC     FRAM1
        XRA     A
FRAM1:  STA     LOUD
        RET

READY:  DB      4,8,4,8,2,2,0
PLOP:   DB      2,2,3,2,4,2,5,2,6,2,8,2,12,12,0
CHEER:  DB      6,4,4,4,3,4,2,8,3,4,2,16,0

; P is black, K yellow, N cyan and O white; x is INK, and a dot is not drawn.
PENG:   DB      '..PPP../'
        DB      '.POPOP./'
        DB      '.PPKPP./'
        DB      'PPxxxPP/'
        DB      'PxxxxxP/'
        DB      '.xxxxx./'
        DB      '.PP.PP.',0
SPRAY:  DB      'O..O..O/'
        DB      '.N.N.N./'
        DB      '..OOO../'
        DB      'ONOxONO/'
        DB      '..OOO../'
        DB      '.N.N.N./'
        DB      'O..O..O',0
WON:    DB      'xxx/xxx/xxx',0
TOWIN:  DB      '/.x',0
NAME:   DB      'xxxx.xx....xxxx..xxxx/'
        DB      'xx...xx...xx..xx.xx../'
        DB      'xxx..xx...xx..xx.xxx./'
        DB      'xx...xx...xx..xx.xx../'
        DB      'xx...xx...xx..xx.xx../'
        DB      'xx...xxxx..xxxx..xxxx',0
WINS:   DB      'xx...xx.xx.xx..xx.xx/'
        DB      'xx...xx.xx.xxx.xx.xx/'
        DB      'xx.x.xx.xx.xxxxxx.xx/'
        DB      'xxxxxxx.xx.xx.xxx.../'
        DB      '.xx.xx..xx.xx..xx.xx',0
OFFER:  DB      'x...x.xxx.x.x.xxx...xxx.xxx/'
        DB      'xx.xx.x.x.x.x.x......x..x.x/'
        DB      'x.x.x.x.x.x.x.xx.....x..x.x/'
        DB      'x...x.x.x.x.x.x......x..x.x/'
        DB      'x...x.xxx..x..xxx....x..xxx/'
        DB      '/'
        DB      '......xxx.x...xxx.x.x/'
        DB      '......x.x.x...x.x.x.x/'
        DB      '......xxx.x...xxx.xxx/'
        DB      '......x...x...x.x..x./'
        DB      '......x...xxx.x.x..x.',0

ME:     DS      BIRD
FOE:    DS      BIRD
TICKS:  DS      1
LOUD:   DS      1
PITCH:  DS      1               ; ticks from one kick to the next
PHASE:  DS      1               ; and those still to go
HUMAN:  DS      1               ; set once the second stick has been touched
LUCK:   DS      1               ; counts frames
ICE:    DS      1               ; how far the ice reaches
THAW:   DS      1               ; the row to melt next
SPARE:  DS      1               ; the picture that is not on show
LAYER:  DS      1               ; the picture that PLOT draws on
INK:    DS      1
LOOKS:  DS      2               ; ME's shape
LAST:   DS      48
STACK:
        END
