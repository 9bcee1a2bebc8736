; Priority: Three interrupt handlers that break in on one another.
; To play: Watch the handlers nest. Raise sense switch A13, A14 or A15 to mask
; a level and those below it. Any key calls the highest handler.
;
; toggle80: --irq rtc=1 --irq 2sio=1 --irq acr=2 --irq sio=3
; toggle80: --ticks 0.6 --console 2sio --baud 19200
;
; The 88-VI lets in only the levels above the one that it was last told. So a
; handler that has a long job tells it its own level and enables interrupts:
; now more urgent work can break in, while its equals and those below wait.
; On the way out it lowers the mask again. The stack remembers the way back.
;
; The jobs here only burn time, in steps of about a tenth of a second. Each
; step draws a column of the chart, and shows on lamps A15 to A13 which
; handlers have begun and not yet finished.
;
; A serial board with nothing else to do makes a fair source of interrupts,
; since it asks whenever it has room to send. The cassette board, kept fed,
; asks 30 times a second. The SIO, left empty, asks as soon as it is allowed.

        INCLUDE lib/ports.inc

SIOS    EQU     00H             ; the SIO's control port
ACRS    EQU     06H             ; the cassette board's, and its data
ACRD    EQU     07H
OUTINT  EQU     02H             ; control: interrupt when there is room to send

HIBIT   EQU     80H             ; a level has the same bit in ACTIVE, in the
MIDBIT  EQU     40H             ; sense switches and on the lamps
LOWBIT  EQU     20H
MAINBIT EQU     10H

PAUSE   EQU     40              ; cassette interrupts from one job to the next
TOPROW  EQU     6               ; the chart's top row, and its columns
FIRST   EQU     22
LAST    EQU     76

        ORG     0
        DI
        JMP     START
        ORG     10Q             ; level 1
        JMP     HIGHLEVEL
        ORG     20Q             ; level 2
        JMP     MIDLEVEL
        ORG     30Q             ; level 3
        JMP     LOWLEVEL

; Level 1, which the clock and the keyboard share: a short job.
HIGHLEVEL:
        PUSH    PSW
        PUSH    B
        IN      TTYD            ; withdraw both requests, whichever it was
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        LXI     B,HIBIT*256+3
        CALL    JOB
        POP     B
        POP     PSW
        EI
        RET

; Level 2, the cassette board: mostly just a count, but now and then a job.
MIDLEVEL:
        PUSH    PSW
        PUSH    B
        XRA     A
        OUT     ACRD            ; a byte to send withdraws the request
        LDA     COUNT
        DCR     A
        JNZ     MIDL1
        LXI     B,MIDBIT*256+9
        CALL    JOB
        MVI     A,PAUSE
MIDL1:  STA     COUNT
        POP     B
        POP     PSW
        EI
        RET

; Level 3, the SIO: a long job.
LOWLEVEL:
        PUSH    PSW
        PUSH    B
        XRA     A
        OUT     SIOS            ; no more, until the main loop allows it
        LXI     B,LOWBIT*256+20
        CALL    JOB
        POP     B
        POP     PSW
        EI
        RET

; Works for C steps at the level whose bit is in B, letting higher levels in.
; It is entered and left with interrupts off. Changes A and C.
JOB:    PUSH    D
        PUSH    H
        LDA     ACTIVE
        PUSH    PSW             ; what was going on before
        ORA     B
        STA     ACTIVE
        CALL    TRAIL
JOB1:   CALL    STEP
        DCR     C
        JNZ     JOB1
        POP     PSW
        STA     ACTIVE
        CALL    TRAIL
        CALL    MASK
        POP     H
        POP     D
        RET

; One step of work. It draws with interrupts off, since a handler that broke
; in would move the cursor, and then burns time with them on. Keeps BC.
STEP:   PUSH    B
        CALL    LABELS
        CALL    CHART
        CALL    MASK
        LDA     ACTIVE
        ANI     HIBIT+MIDBIT+LOWBIT
        MOV     D,A
        LXI     B,1900
        EI
STEP1:  LDAX    D               ; puts D on lamps A15 to A8
        LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        DCX     B
        MOV     A,B
        ORA     C
        JNZ     STEP1
        DI
        POP     B
        RET

; Tells the 88-VI to hold back the highest level that is either at work or
; switched off, and every level below it. Changes A and HL.
MASK:   IN      SENSE
        LXI     H,ACTIVE
        ORA     M
        MVI     L,VIMSK+7-1
        RAL
        JC      MASK1
        DCR     L               ; the board counts levels backwards
        RAL
        JC      MASK1
        DCR     L
        RAL
        JC      MASK1
        MVI     L,0             ; no mask at all
MASK1:  MOV     A,L
        ORI     VION+CLKON
        OUT     VI
        RET

        INCLUDE lib/serial.inc

START:  LXI     SP,STACK
        CALL    TTYON
        CALL    CLS
        LXI     H,TEXT
        CALL    PUTS
        MVI     A,MAINBIT
        STA     ACTIVE
        STA     SHOWN           ; no setting of the switches looks like this
        MVI     A,FIRST
        STA     COLUMN
        MVI     A,PAUSE-10
        STA     COUNT
        CALL    TRAIL
        XRA     A
        OUT     SIOS
        MVI     A,OUTINT
        OUT     ACRS
        MVI     A,TTY8N+RXINT
        OUT     TTYS
        MVI     A,VION+CLKON+CLKRS+CLKOK
        OUT     VI

; The main loop: a few steps of its own, and then it sets off the SIO.
MAIN:   MVI     C,6
MAIN1:  CALL    STEP
        DCR     C
        JNZ     MAIN1
        MVI     A,OUTINT
        OUT     SIOS
        JMP     MAIN

; Draws a column of the chart: a block for the level at work, and a line for
; each one that it has interrupted. It rubs out the old chart just ahead.
CHART:  LXI     H,COLUMN
        MOV     E,M
        INR     M
        MOV     A,E
        CPI     LAST
        JNZ     CHAR1
        MVI     M,FIRST
CHAR1:  MVI     D,TOPROW
        CALL    GOTO
        LDA     ACTIVE
        MOV     B,A
        LXI     H,BLOCKS
        MVI     C,4
CHAR2:  MOV     A,B
        ADD     A
        MOV     B,A
        MVI     A,' '
        JNC     CHAR3           ; this level is not at work
        CALL    PUTS            ; the first that is gets its block
        LXI     H,LINE          ; and the others a line
        JMP     CHAR4
CHAR3:  CALL    PUTCH
        MOV     A,M
        CPI     '-'
        JZ      CHAR4
        LXI     D,SECOND-BLOCKS
        DAD     D
CHAR4:  CALL    SAY
        DB      '  ',BS,BS,BS,LF,LF,0
        DCR     C
        JNZ     CHAR2
        RET

; Names the routines that have begun and not finished, the outermost first.
TRAIL:  CALL    SAY
        DB      ESC,'[15;27H',0
        LDA     ACTIVE
        MOV     D,A
        ANI     LOWBIT
        LXI     H,INLOW
        CNZ     PUTS
        MOV     A,D
        ANI     MIDBIT
        LXI     H,INMID
        CNZ     PUTS
        MOV     A,D
        ANI     HIBIT
        LXI     H,INHIGH
        CNZ     PUTS
        CALL    SAY
        DB      ESC,'[K',0
        RET

; Marks the masked levels, if the switches have moved.
LABELS: IN      SENSE
        ANI     HIBIT+MIDBIT+LOWBIT
        LXI     H,SHOWN
        CMP     M
        RZ
        MOV     M,A
        MOV     B,A
        LXI     D,TOPROW*256+14
LABE1:  CALL    GOTO
        LXI     H,OPEN
        MOV     A,B
        ADD     A
        JNC     LABE2
        LXI     H,SHUT
        MVI     A,0FFH          ; the levels below are masked with it
LABE2:  MOV     B,A
        CALL    PUTS
        INR     D
        INR     D
        MOV     A,D
        CPI     TOPROW+6
        JNZ     LABE1
        RET

        INCLUDE lib/print.inc
        INCLUDE lib/screen.inc

BLOCKS: DB      ESC,'[97;41mH',ESC,'[m',0       ; all four are equally long
SECOND: DB      ESC,'[30;43mM',ESC,'[m',0
        DB      ESC,'[30;46mL',ESC,'[m',0
        DB      ESC,'[30;42m.',ESC,'[m',0
LINE:   DB      '-',0
INLOW:  DB      ' > ',ESC,'[30;46m LOW ',ESC,'[m',0
INMID:  DB      ' > ',ESC,'[30;43m MIDDLE ',ESC,'[m',0
INHIGH: DB      ' > ',ESC,'[97;41m HIGH ',ESC,'[m',0
OPEN:   DB      '      ',0
SHUT:   DB      ESC,'[7mmasked',ESC,'[m',0

TEXT:   DB      '  ',ESC,'[7m Priority ',ESC,'[m  '
        DB      'Three interrupt handlers break in on one another.',CR,LF,LF
        DB      '  Time runs to the right. A block is a routine at work, '
        DB      'and a line is one',CR,LF
        DB      '  that has been interrupted and is waiting to go on.'
        DB      ESC,'[6;3H',ESC,'[1;31m1 HIGH'
        DB      ESC,'[8;3H',ESC,'[33m2 MIDDLE'
        DB      ESC,'[10;3H',ESC,'[36m3 LOW'
        DB      ESC,'[12;5H',ESC,'[32mmain loop'
        DB      ESC,'[15;3H',ESC,'[mNested now:',ESC,'[15;21H'
        DB      ESC,'[30;42m main ',ESC,'[m',CR,LF,LF
        DB      ESC,'[1m  Level     Called by                   '
        DB      'Sense switch up',ESC,'[m',CR,LF
        DB      '  1 HIGH    the clock, or any key       '
        DB      'A15 masks all three',CR,LF
        DB      '  2 MIDDLE  the cassette board          '
        DB      'A14 masks MIDDLE and LOW',CR,LF
        DB      '  3 LOW     the SIO serial board        '
        DB      'A13 masks LOW',CR,LF,LF
        DB      '  The 88-VI masks a level together with all those below it. '
        DB      'A masked request',CR,LF
        DB      '  waits, and is served when you lower the switch.',0

ACTIVE: DS      1               ; a bit for each routine begun and not finished
SHOWN:  DS      1               ; the switches, as the screen has them
COLUMN: DS      1
COUNT:  DS      1
        DS      128
STACK:
        END
