; Snake: Eat, grow and speed up, without hitting the wall or yourself.
; To play: Steer with the arrow keys or W, A, S and D. Red apples make you
; longer; gold is worth five apples but soon goes. P pauses and R restarts.
;
; The 60 Hz clock interrupts on level 1 and the keyboard on level 2. Their
; handlers only take note; the main loop wakes, acts and halts again.
;
; There is no list of the snake's parts. Each square of the grid that it lies
; on holds the way that the head went from there, and the tail follows that
; trail. So a move takes the same time however long the snake is.
;
; toggle80: --irq rtc=1 --irq 2sio=2 --baud 19200

        INCLUDE lib/ports.inc

ROWS    EQU     19
COLS    EQU     38
GRID    EQU     0C00H           ; 64 bytes a row, with a wall all round

; What a square may hold. Each is also the number of its tile.
EMPTY   EQU     0
APPLE   EQU     1
GOLD    EQU     2
WALL    EQU     3               ; from here on, all are deadly
UP      EQU     4               ; opposite ways differ only in bit 0
DOWN    EQU     5
LEFT    EQU     6
RIGHT   EQU     7
; Tiles that are only drawn.
BODY    EQU     8
CRASH   EQU     WALL

        ORG     0
        JMP     START
        ORG     10Q             ; RST 1
        JMP     TICK
        ORG     20Q             ; RST 2
        JMP     KEYIN

; Sets out a new game, and waits for the first key.
NEW:    LXI     SP,STACK
        CALL    FRESH
        CALL    SCENE
        CALL    FENCE
        LXI     H,0
        SHLD    TURNS
        XRA     A
        STA     GROW
        STA     SHINE
        STA     EATEN
        INR     A
        STA     LEVEL
        STA     DELAY
        MVI     A,RIGHT
        STA     WAY
        LXI     H,10*256+8
        SHLD    TAIL
        XCHG
        MVI     B,4
NEW1:   CALL    SQUARE
        MVI     M,RIGHT
        MVI     A,BODY
        CALL    DRAW
        INR     E
        DCR     B
        JNZ     NEW1
        CALL    ENTER
        MVI     E,24            ; the first apple is straight ahead
        MVI     B,APPLE
        CALL    PLACE
        CALL    STATUS
        CALL    NOTE
        DB      29,' Press any key to start ',0
        CALL    AWAIT
        CALL    STEER

; The main loop. The snake moves every 10-LEVEL ticks.
PLAY:   CALL    EVENT
        JZ      PLAY1
        CALL    STEER
        JMP     PLAY
PLAY1:  LXI     H,DELAY
        DCR     M
        JNZ     PLAY
        LDA     LEVEL
        CMA
        ADI     11
        MOV     M,A
        CALL    MOVE
        CALL    FADE
        JMP     PLAY

; Notes the turn that key A asks for. Two may wait, so that a quick U-turn
; works even when both keys come between one move and the next.
STEER:  LXI     H,KEYS
        MVI     B,UP
        MVI     C,4
STEE1:  CMP     M
        JZ      STEE2
        INX     H
        INR     B
        DCR     C
        JNZ     STEE1
        RET
STEE2:  LXI     H,TURNS
        MOV     A,M
        INX     H
        ORA     A
        JNZ     STEE3
        DCX     H
        LDA     WAY
STEE3:  XRA     B               ; compare with the way we shall be going
        CPI     2
        RC                      ; straight on or straight back is no turn
        MOV     M,B
        RET

; Moves the snake one square. The tail goes first, so the head may follow
; right behind it.
MOVE:   LHLD    TURNS
        MOV     A,L
        ORA     A
        JZ      MOVE1
        STA     WAY
        MOV     L,H
        MVI     H,0
        SHLD    TURNS
MOVE1:  LXI     H,GROW
        DCR     M
        JP      MOVE2           ; to grow, leave the tail where it is
        INR     M
        LHLD    TAIL
        XCHG
        CALL    SQUARE
        MOV     C,M
        MVI     B,EMPTY
        CALL    PLACE
        MOV     A,C
        CALL    STEP
        XCHG
        SHLD    TAIL
MOVE2:  LHLD    HEAD
        XCHG
        CALL    SQUARE
        LDA     WAY
        MOV     M,A             ; the trail for the tail
        PUSH    D
        CALL    STEP
        CALL    SQUARE
        MOV     C,M
        POP     H
        XCHG                    ; DE is the old square, HL the new
        MOV     A,C
        CPI     WALL
        JNC     DIE
        MVI     A,BODY
        CALL    DRAW
        XCHG
        CALL    ENTER
        DCR     C
        RM                      ; nothing there
        JZ      EAT
        XRA     A               ; gold
        STA     SHINE
        LXI     D,50H
        JMP     EARN

; Shows the crash at square DE.
DIE:    MVI     A,CRASH
        CALL    DRAW
        JMP     OVER

; Eats an apple and puts out another. Every fourth brings gold and speed.
EAT:    LXI     H,GROW
        INR     M
        INR     M
        INR     M
        MVI     B,APPLE
        CALL    SOW
        PUSH    PSW
        LXI     D,10H
        CALL    EARN
        POP     PSW
        JC      WIN
        LXI     H,EATEN
        INR     M
        MOV     A,M
        ANI     3
        RNZ
        LXI     H,LEVEL
        MOV     A,M
        CPI     7
        ACI     0               ; the carry is set below the top level
        MOV     M,A
        CALL    STATUS
        LDA     SHINE
        ORA     A
        RNZ                     ; one piece of gold at a time
        MVI     B,GOLD
        CALL    SOW
        RC
        XCHG
        SHLD    PRIZE
        MVI     A,50
        STA     SHINE
        RET

; Ends a game in which the snake has left no room for an apple.
WIN:    CALL    NOTE
        DB      25,' YOU WIN: R or Enter plays again ',0
        JMP     AGAIN

; Takes the gold away when its time is up.
FADE:   LXI     H,SHINE
        MOV     A,M
        ORA     A
        RZ
        DCR     M
        RNZ
        LHLD    PRIZE
        XCHG
        MVI     B,EMPTY
        JMP     PLACE

; Puts B on an empty square, and gives that in DE; sets the carry if there is
; none. It searches on from a random square, because guessing afresh would
; take a long time on a crowded grid.
SOW:    MVI     C,ROWS
        CALL    RANDOM
        PUSH    PSW
        MVI     C,COLS
        CALL    RANDOM
        POP     D               ; the row drops from A into D
        MOV     E,A
        INR     D
        MVI     C,ROWS+1        ; the first row may need a second look
SOW1:   INR     E
        CALL    SQUARE
        MOV     A,M
        ORA     A
        JZ      PLACE
        CPI     WALL
        JNZ     SOW1
        MVI     E,0
        INR     D
        MOV     A,D
        CPI     ROWS+1
        JC      SOW2
        MVI     D,1
SOW2:   DCR     C
        JNZ     SOW1
        STC
        RET

; Puts the head on square DE. Keeps C and DE.
ENTER:  MOV     H,D
        MOV     L,E
        SHLD    HEAD
        LDA     WAY
        MOV     B,A             ; and on into PLACE

; Puts B on square DE and draws it. Keeps BC and DE, and clears the carry.
PLACE:  CALL    SQUARE
        MOV     M,B
        MOV     A,B             ; and on into DRAW

; Draws tile A on square DE. Keeps BC, DE and HL, and clears the carry.
DRAW:   PUSH    D
        PUSH    PSW
        INR     D
        INR     D
        MOV     A,E
        ADD     A               ; two characters make a square
        INR     A
        MOV     E,A
        POP     PSW
        CALL    TILE
        POP     D
        ORA     A
        RET

; Moves DE one square in direction A.
STEP:   DCR     D
        CPI     UP
        RZ
        INR     D
        INR     D
        CPI     DOWN
        RZ
        DCR     D
        DCR     E
        CPI     LEFT
        RZ
        INR     E
        INR     E
        RET

; Points HL at the square in row D, column E. Changes A.
SQUARE: MOV     A,D
        RRC                     ; times 64 is times 256, over 4
        RRC
        MOV     H,A
        ANI     0C0H
        ORA     E
        MOV     L,A
        MOV     A,H
        ANI     3FH
        ADI     GRID/256
        MOV     H,A
        RET

; Empties the grid, and walls it in.
FENCE:  MVI     D,ROWS+1
FENC1:  MVI     E,0
        CALL    SQUARE
        MVI     M,WALL
        MOV     A,D
        DCR     A               ; row 0 becomes 255
        CPI     ROWS
        MVI     A,EMPTY
        JC      FENC2
        MVI     A,WALL
FENC2:  MVI     E,COLS
FENC3:  INX     H
        MOV     M,A
        DCR     E
        JNZ     FENC3
        INX     H
        MVI     M,WALL
        DCR     D
        JP      FENC1
        RET

; Scores DE for each level.
EARN:   LDA     LEVEL
        MOV     B,A
EARN1:  CALL    AWARD
        DCR     B
        JNZ     EARN1           ; and on into STATUS

; Shows the numbers.
STATUS: CALL    AT
        DB      1,43,93,0
        LXI     H,SCORE
        CALL    PUTSIX
        CALL    AT
        DB      1,58,96,0
        LXI     H,BEST
        CALL    PUTSIX
        CALL    AT
        DB      1,78,95,0
        LDA     LEVEL
        ADI     '0'
        JMP     PUTCH

; Draws the words and the frame.
SCENE:  CALL    AT
        DB      1,3,102,ESC,'[30m S N A K E ',0
        CALL    AT
        DB      1,37,37,'Score           Best               Speed',0
        CALL    AT
        DB      24,15,37,'Arrows or W A S D steer     '
        DB      'P pauses     R restarts',0
        CALL    AT
        DB      2,2,94,0
        LXI     B,ROWS*256+COLS*2
        LXI     D,2*256+2
        JMP     FRAME

KEYS:   DB      'WSAD'          ; in the order UP, DOWN, LEFT, RIGHT

TILES:  DB      39,49,'  '
        DB      97,101,'()'     ; an apple
        DB      30,103,'$$'     ; gold
        DB      97,41,'xx'      ; the crash
        DB      30,102,'""'     ; the head, looking each way
        DB      30,102,'..'
        DB      30,102,': '
        DB      30,102,' :'
        DB      92,42,'<>'      ; the body

        INCLUDE lib/serial.inc
        INCLUDE lib/print.inc
        INCLUDE lib/screen.inc
        INCLUDE lib/frame.inc
        INCLUDE lib/keyqueue.inc
        INCLUDE lib/arcade.inc

HEAD:   DS      2               ; column, then row
TAIL:   DS      2
PRIZE:  DS      2               ; where the gold is
WAY:    DS      1               ; the way the head is going
TURNS:  DS      2               ; turns still to make, or 0
GROW:   DS      1               ; squares still to grow by
SHINE:  DS      1               ; moves until the gold goes
EATEN:  DS      1
LEVEL:  DS      1
DELAY:  DS      1               ; ticks until the next move
        END
