; Abyss: Dive down a winding trench on the VDM-1.
; To play: Left and right, or A and D, set you drifting; down or S stops that.
; Catch (O) bubbles for air, and miss the rocks and the -*- mines. The deeper,
; the faster and narrower. P pauses.
;
; The 60 Hz clock interrupts on level 1 and the keyboard on level 2.
;
; The trench is never moved. The VDM-1 can begin its picture at any row of its
; memory, so to sink is to draw one new row over the oldest, and do one OUT.
;
; toggle80: --irq rtc=1 --irq 2sio=2

        INCLUDE lib/ports.inc
        INCLUDE lib/video.inc

FRESH   EQU     0800H           ; the next row; L is then its column
DEEP    EQU     3               ; the row that the diver stays on
FULL    EQU     160             ; rows that a tank of air lasts
ROCK    EQU     7FH             ; hatching; this and all above it are solid
CLIFF   EQU     ' '+INVRT

        ORG     0
        JMP     START
        ORG     10Q             ; RST 1
        JMP     TICK
        ORG     20Q             ; RST 2
        JMP     KEYIN

TICK:   PUSH    PSW
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        STA     DUE
        POP     PSW
        EI
        RET

START:  DI
        LXI     SP,STACK
        XRA     A
        OUT     VDM
        STA     TOP
        STA     DUE
        LXI     H,0
        SHLD    SEED
        SHLD    BEST
        LXI     H,VDRAM+64      ; the first row to be copied down
STAR1:  DCR     L
        MVI     M,' '
        JNZ     STAR1
        CALL    KEYON

; Sets out a new dive, and waits for the first key.
NEW:    LXI     H,FIRST
        LXI     D,DEPTH
        MVI     B,LAST-DEPTH
        CALL    COPY
        MVI     A,16
NEW1:   PUSH    PSW
        CALL    SINK
        POP     PSW
        DCR     A
        JNZ     NEW1
        CALL    GAUGE
        LXI     D,HULL
        CALL    DIVER
        LXI     D,HELLO
        CALL    PAUSE
        CALL    STEER

; The main loop wakes for each key and each tick.
PLAY:   DI                      ; nothing must slip in between look and halt
        CALL    TAKE
        JNZ     PLAY1
        LXI     H,DUE
        ORA     M
        MVI     M,0
        JNZ     PLAY2
        EI
        HLT
        JMP     PLAY
PLAY1:  EI
        CPI     'P'
        LXI     D,HELD
        CZ      PAUSE
        CALL    STEER
        JMP     PLAY
PLAY2:  EI
        LXI     H,SWAY
        DCR     M
        CZ      SLIP
        LXI     H,DELAY
        DCR     M
        CZ      DIVE
        JMP     PLAY

; Sets the drift that key A asks for.
STEER:  LXI     H,DRIFT
        MVI     B,-1 AND 0FFH
        CPI     'A'
        JZ      STEE1
        MVI     B,1
        CPI     'D'
        JZ      STEE1
        CPI     'S'
        RNZ
        MVI     B,0
STEE1:  MOV     M,B
        RET

; Drifts one column, every third tick.
SLIP:   MVI     M,3
        LDA     DRIFT
        ORA     A
        RZ
        LXI     D,WAKE
        CALL    DIVER
        LDA     DRIFT
        LXI     H,PLACE
        ADD     M
        MOV     M,A
        JMP     TOUCH

; Sinks one row. Every 32 rows the trench narrows, and every 64 it hurries.
DIVE:   LDA     PACE
        MOV     M,A
        LXI     D,TRAIL
        CALL    DIVER
        CALL    SINK
        LHLD    DEPTH
        MOV     A,L
        ADI     1
        DAA
        MOV     L,A
        MOV     A,H
        ACI     0
        DAA
        MOV     H,A
        SHLD    DEPTH
        LXI     H,ROWS
        INR     M
        MOV     A,M
        ANI     31
        JNZ     DIVE1
        LXI     H,WIDTH
        MVI     A,14
        CALL    LESS
        LDA     ROWS
        ANI     63
        LXI     H,PACE
        MVI     A,4
        CZ      LESS
DIVE1:  LXI     H,AIR
        DCR     M
        CALL    GAUGE
        LDA     AIR
        ORA     A
        LXI     D,GASP
        JZ      OVER            ; or on into TOUCH

; Looks at the three cells that the diver has come to, and draws it there.
TOUCH:  CALL    CABIN
        MVI     B,3
TOUC1:  MOV     A,M
        CPI     '*'
        JZ      CRASH
        CPI     '-'             ; a mine's spike
        JZ      CRASH
        CPI     ROCK
        JNC     CRASH
        CPI     'O'
        JZ      TOUC2
        ORI     1               ; the brackets differ only in bit 0
        CPI     ')'
TOUC2:  CZ      GULP
        INX     H
        DCR     B
        JNZ     TOUC1
        LXI     D,HULL          ; and on into DIVER

; Draws the text at DE where the diver is.
DIVER:  CALL    CABIN           ; and on into WRITE

; Copies the text at DE, which ends in 0, to HL.
WRITE:  LDAX    D
        ORA     A
        RZ
        MOV     M,A
        INX     D
        INX     H
        JMP     WRITE

; Breathes a third of a bubble.
GULP:   LDA     AIR
        ADI     12
        CPI     FULL
        JC      GULP1
        MVI     A,FULL
GULP1:  STA     AIR
        RET

; Takes one from the byte at HL, unless it is down to A.
LESS:   CMP     M
        RZ
        DCR     M
        RET

CRASH:  LXI     D,WRECK
        CALL    DIVER
        LXI     D,SUNK

; Ends the dive with the message at DE. Steering keys may still be coming.
OVER:   LXI     SP,STACK
        CALL    NOTE
        LHLD    DEPTH
        LDA     BEST            ; BCD compares just as binary does
        SUB     L
        LDA     BEST+1
        SBB     H
        JNC     OVER1
        SHLD    BEST
OVER1:  CALL    DOZE
        CPI     CR
        JZ      NEW
        CPI     ' '
        JNZ     OVER1
        JMP     NEW

; Shows the message at DE, waits for a key and gives it in A. Nobody can time
; a key to within a tick, so counting until the next one stirs the seed.
PAUSE:  CALL    NOTE
        CALL    DOZE
        PUSH    PSW
        XRA     A
        STA     DUE
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        LHLD    SEED
PAUS1:  INX     H
        LDA     DUE
        ORA     A
        JZ      PAUS1
        SHLD    SEED
        CALL    GAUGE
        POP     PSW
        RET

; Stops the clock, and sleeps until there is a key to give in A.
DOZE:   DI
        MVI     A,VION+CLKOK
        OUT     VI
        CALL    TAKE
        JNZ     DOZE1
        EI
        HLT
        JMP     DOZE
DOZE1:  EI
        RET

; Writes the message at DE over the gauge of air.
NOTE:   XRA     A
        CALL    LINE
        JMP     WRITE

; Points HL at the diver's left cell. Keeps DE.
CABIN:  MVI     A,DEEP
        CALL    LINE
        LDA     PLACE
        ORA     L
        MOV     L,A
        RET

; Points HL at row A of the picture, wherever that now is in memory.
LINE:   LXI     H,TOP
        ADD     M
        ANI     15
        RRC                     ; times 64 is times 256, over 4
        RRC
        MOV     H,A
        ANI     0C0H
        MOV     L,A
        MOV     A,H
        ANI     3
        ORI     VDRAM/256
        MOV     H,A
        RET

; Brings in a new row at the bottom. It is made out of sight, and the gauge is
; copied down to what will be the top, so that the picture does not flicker.
SINK:   CALL    CARVE
        MVI     A,1
        CALL    LINE
        XCHG
        XRA     A
        CALL    LINE
        PUSH    H
        MVI     B,64
        CALL    COPY
        LXI     H,TOP
        MOV     A,M
        INR     A
        ANI     15
        MOV     M,A
        OUT     VDM
        POP     D
        LXI     H,FRESH
        MVI     B,64            ; and on into COPY

; Copies B bytes from HL to DE.
COPY:   MOV     A,M
        STAX    D
        INX     H
        INX     D
        DCR     B
        JNZ     COPY
        RET

; Makes the trench's next row in FRESH.
CARVE:  CALL    RANDOM
        CPI     70
        JNC     CARV1
        ANI     3               ; now and then it bends anew
        SUI     2
        ACI     0               ; -1, 0, 0 or 1
        STA     BEND
CARV1:  LDA     WIDTH
        MOV     C,A
        LXI     H,BEND
        LDA     LEFT
        ADD     M
        MOV     B,A
        CPI     3
        JC      CARV2
        ADD     C
        CPI     62
        JC      CARV3
CARV2:  XRA     A               ; it turns back at the picture's edge
        SUB     M
        MOV     M,A
        JMP     CARV1
CARV3:  MOV     A,B
        STA     LEFT
        LXI     H,FRESH
CARV4:  MOV     A,L
        SUB     B
        CMP     C
        MVI     M,' '
        JC      CARV5
        MVI     M,CLIFF
        JZ      CARV5
        INR     A
        JZ      CARV5
        MVI     M,ROCK
CARV5:  INR     L
        MOV     A,L
        CPI     64
        JNZ     CARV4
        LDA     CLEAR           ; the first rows are left empty
        SUI     1
        JC      CARV6
        STA     CLEAR
        RET
CARV6:  DCR     C               ; put something three cells wide in the water
        DCR     C
        CALL    RANDOM
CARV7:  SUB     C
        JNC     CARV7
        ADD     C
        ADD     B
        MOV     L,A
        CALL    RANDOM
        LXI     D,BUBBL
        CPI     40
        JC      WRITE
        LXI     D,MINE
        CPI     90
        JC      WRITE
        LXI     D,SWELL
        CPI     115
        JC      WRITE
        RET

; Gives a random byte in A. Keeps the rest.
RANDOM: PUSH    H
        PUSH    D
        LHLD    SEED
        MOV     D,H
        MOV     E,L
        MOV     H,L
        MVI     L,0
        DAD     D
        DAD     H
        DAD     H
        DAD     D               ; 1029 times the seed
        LXI     D,13849
        DAD     D
        SHLD    SEED
        MOV     A,H
        POP     D
        POP     H
        RET

; Draws the top row: the air, the depth and the best.
GAUGE:  LXI     D,TAIR
        CALL    NOTE
        LDA     AIR
        MOV     C,A
        MVI     B,0
GAUG1:  MOV     A,B
        CMP     C
        MVI     M,'#'
        JC      GAUG2
        MVI     M,'.'
GAUG2:  INX     H
        ADI     5
        MOV     B,A
        CPI     FULL
        JNZ     GAUG1
        LXI     D,TDEEP
        LXI     B,DEPTH+1
        CALL    GAUG3
        LXI     D,TBEST
        LXI     B,BEST+1
        CALL    GAUG3
        MVI     M,' '
        RET
GAUG3:  CALL    WRITE
        CALL    GAUG4
GAUG4:  LDAX    B
        RRC
        RRC
        RRC
        RRC
        CALL    GAUG5
        LDAX    B
        DCX     B
GAUG5:  ANI     0FH
        ORI     '0'
        MOV     M,A
        INX     H
        RET

HULL:   DB      '('+INVRT,'o'+INVRT,')'+INVRT,0
WAKE:   DB      '   ',0
TRAIL:  DB      ' . ',0
WRECK:  DB      '#X#',0
BUBBL:  DB      '(O)',0
MINE:   DB      '-*-',0
SWELL:  DB      '~~',0
TAIR:   DB      ' AIR ',0
TDEEP:  DB      '  DEPTH ',0
TBEST:  DB      '     BEST ',0
HELLO:  DB      ' A B Y S S    Press any key to dive  ',0
HELD:   DB      ' Paused: any key goes on             ',0
SUNK:   DB      ' WRECKED! Space or Enter dives again ',0
GASP:   DB      ' NO AIR!  Space or Enter dives again ',0

; What DEPTH and the bytes after it hold when a dive begins.
FIRST:  DB      0,0,0,FULL,30,0,1,1,9,15,34,0,10

        INCLUDE lib/keyqueue.inc

DEPTH:  DS      2               ; in BCD
ROWS:   DS      1               ; the same in binary
AIR:    DS      1
PLACE:  DS      1               ; the diver's left column
DRIFT:  DS      1               ; -1, 0 or 1
SWAY:   DS      1               ; ticks until it next drifts
DELAY:  DS      1               ; and sinks
PACE:   DS      1               ; ticks a row
LEFT:   DS      1               ; the newest row's first column of water
WIDTH:  DS      1
BEND:   DS      1               ; what LEFT gains a row
CLEAR:  DS      1               ; rows still to be left empty
LAST:
TOP:    DS      1               ; the row of memory that is shown first
DUE:    DS      1               ; set by each tick
SEED:   DS      2
BEST:   DS      2
        DS      48
STACK:
        END
