; Tasks: A scheduler shares the CPU among four endless programs.
; To play: Keys 1 to 4 stop and start the tasks. The fewer that are running,
; the faster each one goes.
;
; toggle80: --irq 2sio=1 --irq rtc=2 --ticks 100 --baud 19200
;
; Each task is an endless loop, written as if it had the machine to itself.
; A hundred times a second the clock interrupts whichever is running. The
; handler pushes the registers on that task's own stack, so that the stack
; pointer alone is enough to remember it by. Then it takes up another task's
; stack pointer, pops, and "returns" to wherever that one was interrupted.
;
; The one thing that the tasks share is the terminal. A task masks the clock
; while it draws, so that no other can move the cursor from under it. A tick
; that comes meanwhile waits, and strikes as soon as the mask is lifted.

        INCLUDE lib/ports.inc

IDLER   EQU     4               ; the tasks are 0 to 3, and this is IDLE
ROOM    EQU     96              ; bytes in each stack
WIDE    EQU     36              ; the inside of a frame
TALL    EQU     7
TOP     EQU     4               ; the rows and columns of the frames' corners
BOTTOM  EQU     14
LEFT    EQU     2
RIGHT   EQU     42

        ORG     0
        DI
        JMP     START
        ORG     10Q             ; level 1
        JMP     KEYPRESS
        ORG     20Q             ; level 2
        JMP     SCHEDULER

; The clock's handler: puts one task to sleep, and wakes the next.
SCHEDULER:
        PUSH    PSW
        PUSH    B
        PUSH    D
        PUSH    H
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        LXI     H,0
        DAD     SP              ; the only way to read the stack pointer
        XCHG
        CALL    SLOT
        MOV     M,E
        INX     H
        MOV     M,D
        CALL    STATUS
        CALL    CHOOSE
        STA     CURRENT
        CALL    SLOT
        MOV     E,M
        INX     H
        MOV     D,M
        XCHG
        SPHL                    ; from here on, this is the other task
        POP     H
        POP     D
        POP     B
        POP     PSW
        EI
        RET

; Points HL at the current task's saved stack pointer. Changes A, B and C.
SLOT:   LDA     CURRENT
        ADD     A
        MOV     C,A
        MVI     B,0
        LXI     H,SAVED
        DAD     B
        RET

; Gives in A the next task in turn that is switched on, or else IDLER.
CHOOSE: LDA     RUNNING
        MOV     D,A
        ORA     A
        MVI     A,IDLER
        RZ
        LDA     CURRENT
        MOV     E,A
CHOO1:  INR     E
        MOV     A,E
        ANI     3
        MOV     E,A
        CALL    BITOF
        ANA     D
        JZ      CHOO1
        MOV     A,E
        RET

; Turns the task number in A into that task's bit. Changes B.
BITOF:  MOV     B,A
        MVI     A,80H
BITO1:  RLC
        DCR     B
        JP      BITO1
        RET

; The keyboard's handler: keys 1 to 4 flip a bit in WANTED.
KEYPRESS:
        PUSH    PSW
        PUSH    B
        IN      TTYD
        ANI     7FH
        SUI     '1'
        CPI     4
        JNC     KEYP1
        CALL    BITOF
        MOV     B,A
        LDA     WANTED
        XRA     B
        STA     WANTED
KEYP1:  POP     B
        POP     PSW
        EI
        RET

; Brings RUNNING into line with WANTED, and says so on the frames. The
; scheduler can draw safely, since it never interrupts a task that is drawing.
STATUS: LDA     WANTED
        MOV     C,A
        LXI     H,RUNNING
        XRA     M
        RZ
        MOV     M,C
        MOV     B,A             ; the bits that have changed
        LXI     H,TABLE
STAT1:  MOV     A,B
        RRC
        JNC     STAT3
        MOV     A,M
        ADI     WIDE-9
        MOV     E,A
        INX     H
        MOV     D,M
        DCX     H
        CALL    GOTO
        PUSH    H
        LXI     H,ISON
        MOV     A,C
        RRC
        JC      STAT2
        LXI     H,ISOFF
STAT2:  CALL    PUTS
        POP     H
STAT3:  LXI     D,ENTRY
        DAD     D
        MOV     A,C
        RRC
        MOV     C,A
        MOV     A,B
        ANI     0FEH
        RRC
        MOV     B,A
        JNZ     STAT1           ; RRC leaves the zero flag as ANI set it
        RET

; Takes the terminal, by masking the clock, and moves to row D and column E.
CLAIM:  MVI     A,VION+CLKON+VIMSK+7-2
        OUT     VI
        JMP     GOTO

; Gives the terminal up, and then burns A milliseconds of this task's own
; time, to slow it enough to watch. Changes A.
FINISH: PUSH    B
        MOV     B,A
        MVI     A,VION+CLKON
        OUT     VI
FINI1:  MVI     C,132
FINI2:  DCR     C
        JNZ     FINI2
        DCR     B
        JNZ     FINI1
        POP     B
        RET

; Task 1 counts in decimal, with its six digits in B, H and L.
COUNTER:
        LXI     H,0
        MOV     B,H
COUN1:  LXI     D,(TOP+4)*256+LEFT+16
        CALL    CLAIM
        MOV     A,B
        CALL    PUTHX
        MOV     A,H
        CALL    PUTHX
        MOV     A,L
        CALL    PUTHX
        MVI     A,5
        CALL    FINISH
        MOV     A,L
        ADI     1
        DAA
        MOV     L,A
        MOV     A,H
        ACI     0
        DAA
        MOV     H,A
        MOV     A,B
        ACI     0
        DAA
        MOV     B,A
        JMP     COUN1

; Task 2 fills its frame with primes, and then writes over them.
PRIMES: LXI     H,1
PRIM1:  MVI     D,TOP+1
PRIM2:  MVI     E,RIGHT+1
        CALL    CLAIM
        CALL    BLANK
        MVI     A,1
        CALL    FINISH
PRIM3:  CALL    NEXTPRIME
        CALL    CLAIM
        CALL    PUTWIDE
        MVI     A,20
        CALL    FINISH
        MOV     A,E
        ADI     7
        MOV     E,A
        CPI     RIGHT+WIDE
        JC      PRIM3
        INR     D
        MOV     A,D
        CPI     TOP+TALL+1
        JC      PRIM2
        JMP     PRIM1

; Task 3 bounces a ball. It is at row D and column E, and moves by B and C.
BALL:   LXI     D,(BOTTOM+1)*256+LEFT+1
        LXI     B,0101H
BALL1:  CALL    CLAIM
        MVI     A,' '
        CALL    PUTCH
        MOV     A,D
        ADD     B
        MOV     D,A
        MOV     A,E
        ADD     C
        MOV     E,A
        CALL    GOTO
        CALL    SAY
        DB      ESC,'[1;31mO',ESC,'[m',0
        MVI     A,18
        CALL    FINISH
        MOV     A,D
        CPI     BOTTOM+1
        JZ      BALL2
        CPI     BOTTOM+TALL
        JNZ     BALL3
BALL2:  XRA     A               ; at the top or the bottom, turn back
        SUB     B
        MOV     B,A
BALL3:  MOV     A,E
        CPI     LEFT+1
        JZ      BALL4
        CPI     LEFT+WIDE
        JNZ     BALL1
BALL4:  XRA     A               ; and likewise at the sides
        SUB     C
        MOV     C,A
        JMP     BALL1

; Task 4 slides a message past. HL points at the first letter on show.
MARQUEE:
        LXI     H,NEWS
MARQ1:  LXI     D,(BOTTOM+4)*256+RIGHT+4
        CALL    CLAIM
        PUSH    H
        MVI     B,WIDE-6
MARQ2:  MOV     A,M
        CALL    PUTCH
        CALL    ONWARD
        DCR     B
        JNZ     MARQ2
        POP     H
        CALL    ONWARD
        MVI     A,25
        CALL    FINISH
        JMP     MARQ1

; Steps HL along the message, and round from its end to its start.
ONWARD: INX     H
        MOV     A,M
        ORA     A
        RNZ
        LXI     H,NEWS
        RET

; Draws the screen, and gives each task a stack that looks as if the task had
; been interrupted just before its first instruction.
START:  LXI     SP,STACKS+5*ROOM
        CALL    TTYON
        CALL    CLS
        LXI     H,TITLE
        CALL    PUTS
        LXI     H,TABLE
        XRA     A
        STA     RUNNING
STAR1:  STA     CURRENT
        CALL    FRAME
        MOV     C,M             ; the task's first instruction
        INX     H
        MOV     B,M
        INX     H
        MOV     E,M             ; and the top of its stack
        INX     H
        MOV     D,M
        INX     H
        PUSH    H
        XCHG
        DCX     H
        MOV     M,B             ; the address to "return" to
        DCX     H
        MOV     M,C
        LXI     D,-8            ; four register pairs, whose values are junk
        DAD     D
        XCHG
        CALL    SLOT
        MOV     M,E
        INX     H
        MOV     M,D
        POP     H
        LDA     CURRENT
        INR     A
        CPI     IDLER
        JNZ     STAR1
        STA     CURRENT
        MVI     A,0FH
        STA     WANTED
        MVI     A,TTY8N+RXINT
        OUT     TTYS

; What runs when no task does. It stops the clock until a key wants a task.
IDLE:   DI
        LDA     WANTED
        ORA     A
        MVI     A,VION+CLKOK
        JZ      IDLE1
        MVI     A,VION+CLKON
IDLE1:  OUT     VI
        EI
        HLT
        JMP     IDLE

; Draws the frame for the entry of TABLE at HL, and steps past its title.
; After ESC ( 0 the letters l, q, k, x, m and j draw a box.
FRAME:  MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        PUSH    D
        CALL    SAY
        DB      ESC,'[36m',ESC,'(0',0
        LXI     B,'l'*256+'k'
        CALL    EDGE
        MVI     B,TALL
FRAM1:  CALL    GOTO
        CALL    SAY
        DB      'x',ESC,'[36Cx',0
        INR     D
        DCR     B
        JNZ     FRAM1
        LXI     B,'m'*256+'j'
        CALL    EDGE
        CALL    SAY
        DB      ESC,'(B',ESC,'[0;1;33m',0
        POP     D
        INR     E
        INR     E
        CALL    GOTO
        MOV     E,M
        INX     H
        MOV     D,M
        INX     H
        XCHG
        CALL    PUTS
        XCHG
        CALL    SAY
        DB      ESC,'[m',0
        RET

; Draws a frame's top or bottom at DE, with corners B and C, and steps down.
EDGE:   CALL    GOTO
        INR     D
        MOV     A,B
        CALL    PUTCH
        MVI     A,'q'
        CALL    ACROSS
        MOV     A,C
        JMP     PUTCH

; Prints spaces, or from ACROSS the character in A, right across a frame.
BLANK:  MVI     A,' '
ACROSS: MVI     B,WIDE
ACRO1:  CALL    PUTCH
        DCR     B
        JNZ     ACRO1
        RET

        INCLUDE lib/serial.inc
        INCLUDE lib/print.inc
        INCLUDE lib/screen.inc
        INCLUDE lib/nextprime.inc

; For each task: its frame's corner, its title, its code and its stack.
ENTRY   EQU     8
TABLE:  DW      TOP*256+LEFT,NAME1,COUNTER,STACKS+ROOM
        DW      TOP*256+RIGHT,NAME2,PRIMES,STACKS+2*ROOM
        DW      BOTTOM*256+LEFT,NAME3,BALL,STACKS+3*ROOM
        DW      BOTTOM*256+RIGHT,NAME4,MARQUEE,STACKS+4*ROOM

NAME1:  DB      ' 1 Counter ',0
NAME2:  DB      ' 2 Primes ',0
NAME3:  DB      ' 3 Ball ',0
NAME4:  DB      ' 4 Marquee ',0
ISON:   DB      ' running ',0
ISOFF:  DB      ESC,'[97;41m stopped ',ESC,'[m',0
NEWS:   DB      'Four programs, four stacks, one 8080 ... '
        DB      'and none of them knows about the others ... ',0
TITLE:  DB      ' ',ESC,'[7m Tasks ',ESC,'[m  '
        DB      'Four endless loops share one CPU. None of them ever yields:'
        DB      CR,LF,'          '
        DB      'the clock interrupt takes it from each in turn.'
        DB      ESC,'[24;2HKeys ',ESC,'[1;33m1 2 3 4',ESC,'[m stop and start '
        DB      'the tasks. Stop some, and the rest speed up.',0

WANTED: DS      1               ; a bit for each task that the keys have on
RUNNING:
        DS      1               ; and the same, as the scheduler last saw it
CURRENT:
        DS      1
SAVED:  DS      2*5             ; the stack pointers of the tasks and of IDLE
STACKS: DS      5*ROOM
        END
