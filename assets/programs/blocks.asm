; Blocks: Fit the falling pieces together to clear lines.
; To play: Left and right (or A and D) move, up (W) turns, Z turns back, down
; (S) hurries and Space drops. P pauses and R restarts.
;
; The 60 Hz clock interrupts on level 1 and the keyboard on level 2. Their
; handlers only take note; the main loop wakes, acts and halts again.
;
; The well fits in one page of memory, so a place in it is a single byte. A
; row is ten squares and a wall, which also serves as the next row's left
; wall. Adding 1 moves right and adding 11 moves down. Rows 0 and 1 are out
; of sight, to give pieces room to turn, and row 22 is the floor.
;
; The rules never draw. PAINT builds a picture of how the well should look,
; compares it with what the terminal shows, and sends only the differences.
;
; toggle80: --irq rtc=1 --irq 2sio=2 --baud 19200

        INCLUDE lib/ports.inc

WELL    EQU     0D00H           ; the squares that have landed
VIEW    EQU     WELL+256        ; those, with the piece and its shadow
SHOWN   EQU     VIEW+256        ; what is on the screen
ROW     EQU     11
TOP     EQU     2*ROW
FLOOR   EQU     22*ROW

; Tiles. 0 is an empty square, and 1 to 7 are the pieces.
SHADOW  EQU     8
FLASH   EQU     9
WALL    EQU     10              ; drawn as a blank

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
        CALL    DIG
        LXI     H,0
        SHLD    LINES
        XRA     A
        STA     DEALT
        INR     A
        STA     LEVEL
        MVI     A,10
        STA     TOGO
        CALL    STATUS
        CALL    COPY
        CALL    SEND
        CALL    NOTE
        DB      29,' Press any key to start ',0
        CALL    AWAIT
        CALL    DEAL

; Brings on the next piece. If it has no room, the game is over.
SPAWN:  LDA     NEXT
        DCR     A
        RLC
        RLC
        RLC
        RLC
        MOV     B,A
        MVI     C,TOP+3
        CALL    TRY
        JNZ     OVER
        LDA     NEXT
        STA     KIND
        CALL    DEAL
        CALL    PEEK
        CALL    PAINT
        CALL    WIND
        XRA     A
        STA     REST
        STA     TICKS           ; time spent drawing is not held against you
        MVI     A,15
        STA     GRACE

; The main loop. It draws only when it has caught up with the keys, so a
; held key never leaves the screen lagging behind.
PLAY:   LDA     QIN
        LXI     H,QOUT
        CMP     M
        JNZ     PLAY1
        LDA     MOVED
        ORA     A
        CNZ     PAINT
PLAY1:  CALL    EVENT
        LHLD    PLACE
        MOV     B,H             ; the routines below all want the piece in BC
        MOV     C,L
        LXI     H,PLAY
        PUSH    H               ; and their RET comes back to PLAY
        JZ      FALL
        CPI     'S'
        JZ      HURRY
        CPI     ' '
        JZ      DROP
        MVI     E,4
        CPI     'W'
        JZ      TURN
        MVI     E,-4 AND 0FH
        CPI     'Z'
        JZ      TURN
        DCR     C
        CPI     'A'
        JZ      SHIFT
        INR     C
        INR     C
        CPI     'D'
        RNZ                     ; or on into SHIFT

; Moves to BC if there is room, and then sets the zero flag. A piece that had
; come to rest gets more time, but only so often. Keeps BC.
SHIFT:  CALL    TRY
        RNZ
        LDA     REST
        ORA     A
        RZ
        LXI     H,GRACE
        MOV     A,M
        ORA     A
        RZ
        DCR     M
        XRA     A
        STA     REST
        RET

; Turns the piece by adding E to its shape, nudging it if it is in a tight
; spot. Only the long piece may be nudged by two.
TURN:   MOV     A,B
        ADD     E
        XRA     B
        ANI     0FH             ; change the low four bits alone
        XRA     B
        MOV     B,A
        LXI     H,NUDGES
        MVI     E,4
        CPI     16
        JNC     TURN1
        MVI     E,7
TURN1:  LDA     PLACE
        ADD     M
        MOV     C,A
        PUSH    H
        PUSH    D
        CALL    SHIFT
        POP     D
        POP     H
        RZ
        INX     H
        DCR     E
        JNZ     TURN1
        RET

; One tick of gravity. A piece sticks after resting for half a second.
FALL:   CALL    BELOW
        JNZ     FALL1
        LXI     H,DELAY
        DCR     M
        RNZ
        CALL    SHIFT
        JMP     WIND
FALL1:  LXI     H,REST
        INR     M
        MOV     A,M
        CPI     30
        RC
        JMP     LAND

; The soft drop: down one row, for a point.
HURRY:  CALL    BELOW
        RNZ
        CALL    SHIFT
        LXI     D,1
        CALL    AWARD           ; and on into WIND

; Sets the time until the next fall, which is shorter at each level.
WIND:   LHLD    LEVEL
        MVI     H,0
        LXI     D,SPEEDS-1
        DAD     D
        MOV     A,M
        STA     DELAY
        RET

; The hard drop: all the way down, for two points a row.
DROP:   CALL    BELOW
        JNZ     LAND
        CALL    TRY
        LXI     D,2
        CALL    AWARD
        JMP     DROP

; Makes the piece part of the well, and clears any lines that it fills.
LAND:   POP     H               ; we leave by SPAWN, not by RET
        LHLD    PLACE
        MOV     B,H
        MOV     C,L
        LDA     KIND
        MVI     H,WELL/256
        CALL    STAMP
        CALL    MARK
        PUSH    B
        CALL    COPY
        CALL    SEND
        POP     B
        MOV     A,B
        ORA     A
        CNZ     CLEAR
        CALL    STATUS
        JMP     SPAWN

; Turns each full row white, and gives the number of them in B.
MARK:   LXI     H,WELL
        MVI     B,0
MARK1:  MOV     E,L
        MVI     C,ROW
MARK2:  MOV     A,M
        ORA     A
        JZ      MARK4
        INR     L
        DCR     C
        JNZ     MARK2
        INR     B
        MOV     L,E
        MVI     C,ROW-1
MARK3:  MVI     M,FLASH
        INR     L
        DCR     C
        JNZ     MARK3
MARK4:  MOV     A,E
        ADI     ROW
        MOV     L,A
        CPI     FLOOR
        JC      MARK1
        RET

; Scores B lines, lets them show for a moment, and closes the gaps.
CLEAR:  LXI     H,POINTS-1
        MOV     E,B
        MVI     D,0
        DAD     D
        MOV     D,M
        MVI     E,0
        LDA     LEVEL
        MOV     C,A
CLEA1:  CALL    AWARD
        DCR     C
        JNZ     CLEA1
        XRA     A
        STA     TICKS
CLEA2:  HLT
        LDA     TICKS
        CPI     10
        JC      CLEA2
CLEA3:  CALL    SINK
        CALL    COUNT
        DCR     B
        JNZ     CLEA3
        RET

; Removes the highest white row, by moving down all that is above it.
SINK:   LXI     H,WELL-1
        MVI     A,FLASH
SINK1:  INX     H
        CMP     M
        JNZ     SINK1
        LXI     D,ROW
        XCHG
        DAD     D               ; DE is this row, and HL the one below
SINK2:  DCR     L
        MOV     A,E
        ORA     A
        JZ      SINK3
        DCR     E
        LDAX    D
        MOV     M,A
        JMP     SINK2
SINK3:  DCR     L               ; row 0 is left empty, but for its wall
        RM
        MOV     M,A
        JMP     SINK3

; Counts a line. Every ten lines the level goes up, as far as 15.
COUNT:  LHLD    LINES
        INX     H
        SHLD    LINES
        LXI     H,TOGO
        DCR     M
        RNZ
        MVI     M,10
        LXI     H,LEVEL
        MOV     A,M
        CPI     15
        ACI     0               ; the carry is set below the top level
        MOV     M,A
        RET

; Moves C down a row, and goes on into FITS.
BELOW:  MOV     A,C
        ADI     ROW
        MOV     C,A

; Sets the zero flag if shape B has room at place C. Keeps BC.
FITS:   CALL    CELLS
        MVI     H,WELL/256
FITS1:  LDAX    D
        ADD     C
        MOV     L,A
        MOV     A,M
        ORA     A
        RNZ
        INR     E
        MOV     A,E
        ANI     3               ; each shape starts at a multiple of four
        JNZ     FITS1
        RET

; As FITS, but if there is room the piece goes there.
TRY:    CALL    FITS
        RNZ
        MOV     H,B
        MOV     L,C
        SHLD    PLACE
        MVI     A,1
        STA     MOVED
        RET

; Writes tile A into page H, in shape B at place C. Keeps BC and H.
STAMP:  PUSH    B
        CALL    CELLS
        MOV     B,A
STAM1:  LDAX    D
        ADD     C
        MOV     L,A
        MOV     M,B
        INR     E
        MOV     A,E
        ANI     3
        JNZ     STAM1
        POP     B
        RET

; Points DE at the four squares of shape B.
CELLS:  MVI     D,SHAPES/256
        MOV     E,B
        RET

; Chooses NEXT. Pieces are dealt like a pack of seven cards, so that none
; stays away for long. DEALT has a bit for each one that has gone.
DEAL:   MVI     C,7
        CALL    RANDOM
        INR     A
        STA     NEXT
        MOV     B,A
        MVI     A,80H
DEAL1:  RLC
        DCR     B
        JNZ     DEAL1
        LXI     H,DEALT
        ORA     M
        CMP     M
        JZ      DEAL            ; that one has gone already
        MOV     M,A
        SUI     7FH
        RNZ
        MOV     M,A             ; a new pack
        RET

; Empties the well, and marks every square as needing to be drawn.
DIG:    LXI     H,WELL
        LXI     D,SHOWN
DIG1:   MVI     B,ROW
DIG2:   MVI     A,WALL
        MOV     M,A
        STAX    D
        DCR     B
        JZ      DIG3
        MOV     A,L
        CPI     FLOOR
        JNC     DIG3
        MVI     M,0
DIG3:   INR     E
        INR     L
        RZ
        MOV     A,B
        ORA     A
        JNZ     DIG2
        JMP     DIG1

; Copies the well into VIEW.
COPY:   LXI     H,WELL
        LXI     D,VIEW
COPY1:  MOV     A,M
        STAX    D
        INR     L
        INR     E
        JNZ     COPY1
        RET

; Shows the well, the piece, and a shadow where the piece would land.
PAINT:  CALL    COPY
        LHLD    PLACE
        MOV     B,H
        MOV     C,L
        PUSH    B
PAIN1:  CALL    BELOW
        JZ      PAIN1
        MOV     A,C
        SUI     ROW
        MOV     C,A
        MVI     H,VIEW/256
        MVI     A,SHADOW
        CALL    STAMP
        POP     B
        LDA     KIND
        CALL    STAMP
        XRA     A
        STA     MOVED           ; and on into SEND

; Draws each square of VIEW that is not as SHOWN.
SEND:   LXI     B,VIEW+TOP
        LXI     H,SHOWN+TOP
        MVI     D,2
SEND1:  MVI     E,31
SEND2:  LDAX    B
        CMP     M
        MOV     M,A
        CNZ     TILE
        INR     C
        INR     L
        INR     E
        INR     E
        MOV     A,E
        CPI     51
        JC      SEND2
        INR     C               ; step over the wall
        INR     L
        INR     D
        MOV     A,L
        CPI     FLOOR
        JC      SEND1
        RET

; Shows the next piece, by way of the two hidden rows of VIEW.
PEEK:   LXI     H,VIEW+TOP
PEEK1:  DCR     L
        MVI     M,WALL
        JNZ     PEEK1
        LDA     NEXT
        DCR     A
        RLC
        RLC
        RLC
        RLC
        MOV     B,A
        MVI     C,0
        LDA     NEXT
        CALL    STAMP
        MVI     L,0
        MVI     D,3
        CALL    PEEK2
        MVI     L,ROW
        INR     D
PEEK2:  MVI     E,59
        MVI     B,4
PEEK3:  MOV     A,M
        CALL    TILE
        INR     L
        INR     E
        INR     E
        DCR     B
        JNZ     PEEK3
        RET

; Shows the numbers.
STATUS: CALL    AT
        DB      6,18,93,0
        LXI     H,SCORE
        CALL    PUTSIX
        CALL    AT
        DB      8,18,96,0
        LXI     H,BEST
        CALL    PUTSIX
        CALL    AT
        DB      10,18,92,0
        LHLD    LINES
        CALL    PUTDE
        CALL    AT
        DB      12,18,95,0
        LHLD    LEVEL
        MVI     H,0
        JMP     PUTDE

; Draws the words and the frames.
SCENE:  CALL    AT
        DB      3,8,30,ESC,'[101m B ',ESC,'[43m L ',ESC,'[103m O '
        DB      ESC,'[102m C ',ESC,'[106m K ',ESC,'[105m S ',0
        CALL    AT
        DB      6,10,37,'Score',ESC,'[8;10HBest',ESC,'[10;10HLines'
        DB      ESC,'[12;10HLevel'
        DB      ESC,'[9;57HLeft  A   move left'
        DB      ESC,'[10;57HRight D   move right'
        DB      ESC,'[11;57HUp    W   turn'
        DB      ESC,'[12;57HZ         turn back'
        DB      ESC,'[13;57HDown  S   soft drop'
        DB      ESC,'[14;57HSpace     hard drop'
        DB      ESC,'[16;57HP         pause'
        DB      ESC,'[17;57HR         restart',ESC,'[94m',0
        LXI     B,20*256+20
        LXI     D,1*256+30
        CALL    FRAME
        LXI     B,4*256+10
        LXI     D,1*256+57
        CALL    FRAME
        CALL    AT
        DB      1,60,37,' Next ',0
        RET

NUDGES: DB      0,-1 AND 255,1,-ROW AND 255,-2 AND 255,2,-2*ROW AND 255
POINTS: DB      1,3,5,8         ; hundreds, for one to four lines at once
SPEEDS: DB      48,40,33,27,22,18,14,11,9,7,6,5,4,3,2   ; ticks for a row

TILES:  DB      90,49,' .'
        DB      36,106,'[]'
        DB      33,103,'[]'
        DB      35,105,'[]'
        DB      32,102,'[]'
        DB      31,101,'[]'
        DB      34,104,'[]'
        DB      93,43,'[]'
        DB      37,49,'::'      ; the shadow
        DB      30,107,'=='     ; a full line
        DB      39,49,'  '

        INCLUDE lib/serial.inc
        INCLUDE lib/print.inc
        INCLUDE lib/screen.inc
        INCLUDE lib/frame.inc
        INCLUDE lib/keyqueue.inc
        INCLUDE lib/arcade.inc

PLACE:  DS      2               ; the piece's place, then its shape
KIND:   DS      1               ; its tile
NEXT:   DS      1
DEALT:  DS      1
MOVED:  DS      1               ; not 0 if the screen is out of date
DELAY:  DS      1               ; ticks until the piece falls
REST:   DS      1               ; ticks for which it has been resting
GRACE:  DS      1               ; how often REST may yet start again
LINES:  DS      2
TOGO:   DS      1               ; lines until the next level
LEVEL:  DS      1

; Each piece in its four turns, as distances from the         0  1  2  3
; corner of a box. The table starts a page, so a shape       11 12 13 14
; is just the low byte of an address: 16 for each            22 23 24 25
; piece and 4 for each turn.                                 33 34 35 36
        ORG     ($+255) AND 0FF00H
SHAPES: DB      11,12,13,14, 2,13,24,35, 22,23,24,25, 1,12,23,34        ; I
        DB      1,2,12,13,   1,2,12,13,  1,2,12,13,   1,2,12,13         ; O
        DB      1,11,12,13,  1,12,13,23, 11,12,13,23, 1,11,12,23        ; T
        DB      1,2,11,12,   1,12,13,24, 12,13,22,23, 0,11,12,23        ; S
        DB      0,1,12,13,   2,12,13,23, 11,12,23,24, 1,11,12,22        ; Z
        DB      0,11,12,13,  1,2,12,23,  11,12,13,24, 1,12,22,23        ; J
        DB      2,11,12,13,  1,12,23,24, 11,12,13,22, 0,1,12,23         ; L
        END
