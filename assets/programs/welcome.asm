; Welcome: A greeting, and a light that sweeps the address lamps.
; To play: Click the terminal and type. Each key's code shows on the screen
; and on lamps A15 to A8. STOP freezes the program, and RUN lets it go on.
;
; toggle80: --irq rtc=1 --irq 2sio=2 --baud 19200
;
; No instruction lights a lamp. The lamps only watch the address bus, so the
; main loop reads, over and over, from an address whose top half is the
; pattern that it wants to show.
;
; A lamp is dimmed by lighting it for less of the time. Each has a brightness
; in GLOW, and the top six bits of the eight brightnesses are sorted into six
; patterns. The main loop shows the first for 32 beats, the next for 16, and
; so on down to 1. Sixty times a second the clock interrupts, to fade every
; lamp a little and to brighten the one that the light has reached.
;
; The busy code lies below address 256, where fetching it lights none of the
; eight lamps.

        INCLUDE lib/ports.inc

LINGER  EQU     75              ; ticks for which a key stays on the lamps
NOKEY   EQU     0FFH
KEYROW  EQU     20

        ORG     0
        DI
        JMP     START
        ORG     10Q             ; level 1
        JMP     CLOCKTICK
        ORG     20Q             ; level 2
        JMP     KEYPRESS

; The main loop: shows the six patterns, then any new key.
MAIN:   LXI     H,PATTERNS
        MVI     B,32
MAIN1:  MOV     D,M
        MOV     C,B
BEAT:   LDAX    D               ; each of these puts D on A15 to A8
        LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        DCR     C
        JNZ     BEAT
        INX     H
        MOV     A,B
        ORA     A               ; clears the carry, so that RAR halves
        RAR
        MOV     B,A
        ORA     A
        JNZ     MAIN1
        LDA     NEWKEY
        CPI     NOKEY
        CNZ     SHOWKEY
        JMP     MAIN

; Prints the character in A, and keeps the brightest lamps lit as it waits.
PUTCH:  PUSH    D
        PUSH    PSW
PUTC1:  LDA     PATTERNS
        MOV     D,A
        MVI     E,8
PUTC2:  LDAX    D
        LDAX    D
        LDAX    D
        LDAX    D
        DCR     E
        JNZ     PUTC2
        IN      TTYS
        ANI     TXRDY
        JZ      PUTC1
        POP     PSW
        POP     D
        OUT     TTYD
        RET

; The clock's handler: works out the next frame of the show.
CLOCKTICK:
        PUSH    PSW
        PUSH    B
        PUSH    D
        PUSH    H
        MVI     A,VION+CLKON+CLKOK
        OUT     VI
        CALL    SWEEP
        CALL    SORT
        POP     H
        POP     D
        POP     B
        POP     PSW
        EI
        RET

; Fades the lamps and moves the light, unless a key is on show.
SWEEP:  LXI     H,HOLD
        DCR     M
        RP
        INR     M               ; it had run out: leave it at 0
        LXI     H,GLOW
        MVI     C,8
SWEE1:  MOV     A,M
        RRC
        RRC
        RRC
        ANI     1FH
        CMA                     ; minus an eighth, and minus one more
        ADD     M
        JNC     SWEE2           ; it is dark already
        MOV     M,A
SWEE2:  INX     H
        DCR     C
        JNZ     SWEE1
        LDA     PHASE
        ADI     3               ; 256 is there and back again
        STA     PHASE
        JP      SWEE3
        CMA                     ; the second half mirrors the first
SWEE3:  RRC
        RRC
        RRC
        RRC
        ANI     7
        ADI     GLOW
        MOV     L,A
        MOV     A,M
        STC
        RAR                     ; half way from here to full brightness
        MOV     M,A
        RET

; Sorts the bits of GLOW into PATTERNS, the weightiest first.
SORT:   LXI     D,PATTERNS
        MVI     B,80H
SORT1:  LXI     H,GLOW
        MVI     C,1             ; this 1 falls out after eight lamps
SORT2:  MOV     A,M
        ANA     B
        ADI     0FFH            ; carries if the lamp has that bit
        MOV     A,C
        RAL
        MOV     C,A
        INX     H
        JNC     SORT2
        STAX    D
        INX     D
        MOV     A,B
        RRC
        MOV     B,A
        CPI     2
        JNZ     SORT1
        RET

GLOW:   DS      8               ; brightness, 0 to 255, of A15 down to A8
PATTERNS:
        DS      6
PHASE:  DS      1               ; how far the light is on its round trip
HOLD:   DS      1               ; ticks left before the sweep goes on
NEWKEY: DS      1               ; a key not yet on the screen, or NOKEY

; The keyboard's handler: puts the key's bits on the lamps. It leaves the
; printing, which is slow, to the main loop.
KEYPRESS:
        PUSH    PSW
        PUSH    B
        PUSH    H
        IN      TTYD            ; reading the key withdraws the request
        ANI     7FH
        STA     NEWKEY
        LXI     H,GLOW
        MVI     C,8
KEYP1:  ADD     A
        MOV     B,A
        SBB     A               ; 255 for a 1, and 0 for a 0
        MOV     M,A
        MOV     A,B
        INX     H
        DCR     C
        JNZ     KEYP1
        MVI     A,LINGER
        STA     HOLD
        POP     H
        POP     B
        POP     PSW
        EI
        RET

; Starts the show, and then greets.
START:  LXI     SP,STACK
        LXI     H,GLOW
        MVI     C,NEWKEY-GLOW
STAR1:  MVI     M,0
        INX     H
        DCR     C
        JNZ     STAR1
        MVI     M,NOKEY
        MVI     A,TTYRS
        OUT     TTYS
        MVI     A,TTY8N+RXINT
        OUT     TTYS
        MVI     A,VION+CLKON+CLKRS+CLKOK
        OUT     VI
        EI
        CALL    SAY
        DB      ESC,'[0m',ESC,'(B',ESC,'[2J',ESC,'[2;5H',0
        CALL    PAINT
        LXI     H,HELLO
        CALL    PUTS
        JMP     MAIN

; Draws the banner, with two coloured spaces to a dot.
PAINT:  LXI     H,BANNER
        MVI     B,' '           ; the kind of dot drawn last
PAIN1:  MOV     A,M
        INX     H
        ORA     A
        RZ
        CMP     B
        CNZ     INK
        MOV     A,B
        CPI     CR
        JZ      PAIN2
        CALL    SAY
        DB      '  ',0
        JMP     PAIN1
PAIN2:  CALL    SAY
        DB      CR,LF,'    ',0
        JMP     PAIN1

; Chooses the colour for the kind of dot in A, and notes the kind in B.
INK:    MOV     B,A
        CPI     '#'
        JZ      INK1
        CPI     '*'
        JZ      RED
PLAIN:  CALL    SAY
        DB      ESC,'[m',0
        RET
INK1:   CALL    SAY
        DB      ESC,'[7m',0
        RET
RED:    CALL    SAY
        DB      ESC,'[1;97;41m',0
        RET

; Fills in the box with the new key's name, octal code and bits.
SHOWKEY:
        LXI     H,NEWKEY
        DI                      ; or a key might come between these two lines
        MOV     C,M
        MVI     M,NOKEY
        EI
        CALL    SAY
        DB      ESC,'7',ESC,'[1m',0     ; the terminal notes the cursor's place
        LXI     D,KEYROW*256+9
        CALL    GOTO
        CALL    NAME
        CALL    SAY
        DB      '        ',0    ; rubs out a longer name
        MVI     E,23
        CALL    GOTO
        MOV     A,C
        RLC
        RLC
        ANI     3
        CALL    DIGIT
        MOV     A,C
        RRC
        RRC
        RRC
        CALL    DIGIT
        MOV     A,C
        CALL    DIGIT
        CALL    PLAIN
        LXI     H,PLACES
SHOW1:  MOV     E,M
        CALL    GOTO
        MOV     A,C
        RLC
        MOV     C,A
        JC      SHOW2
        CALL    SAY
        DB      ' 0 ',0
        JMP     SHOW3
SHOW2:  CALL    RED
        CALL    SAY
        DB      ' 1 ',ESC,'[m',0
SHOW3:  INX     H
        MOV     A,M
        ORA     A
        JNZ     SHOW1
        CALL    SAY
        DB      ESC,'8',0       ; and puts it back
        RET

; Prints the low three bits of A as a digit.
DIGIT:  ANI     7
        ADI     '0'
        JMP     PUTCH

; Prints the name of the key in C.
NAME:   LXI     H,NAMES
NAME1:  MOV     A,M
        INX     H
        CMP     C
        JZ      PUTS
NAME2:  MOV     A,M             ; skip to the next name
        INX     H
        ORA     A
        JNZ     NAME2
        MOV     A,M
        CPI     NOKEY
        JNZ     NAME1
        MOV     A,C
        CPI     ' '
        JNC     PUTCH
        CALL    SAY
        DB      'Ctrl-',0
        MOV     A,C
        ADI     '@'
        JMP     PUTCH

        INCLUDE lib/print.inc
        INCLUDE lib/screen.inc

NAMES:  DB      ' ','Space',0,CR,'Return',0,BS,'Backspace',0,9,'Tab',0
        DB      ESC,'Escape',0,7FH,'Delete',0,NOKEY

; The bits' columns, grouped as the octal digits are.
PLACES: DB      37,41,47,51,55,61,65,69,0

BANNER: DB      ' #                 #        **   **',CR
        DB      ' #                 #       *  * *  *',CR
        DB      '###  ##   ###  ### #   ##  *  * *  *',CR
        DB      ' #  #  # #  # #  # #  #  #  **  *  *',CR
        DB      ' #  #  # #  # #  # #  #### *  * *  *',CR
        DB      ' #  #  # #  # #  # #  #    *  * *  *',CR
        DB      ' ##  ##   ###  ### ##  ###  **   **',CR
        DB      '            #    #',CR
        DB      '         ###  ###',CR
        DB      0

; After ESC ( 0 the letters l, q, k, x, m and j draw a box.
HELLO:  DB      CR,LF,'    Welcome to ',ESC,'[1mtoggle80',ESC,'[m. '
        DB      'This is an Altair 8800, the computer of 1975,',CR,LF
        DB      '    and it is running a real 8080 program right now.',CR,LF,LF
        DB      '    To toggle in a first program of your own, press '
        DB      ESC,'[1;33m"Start toggling"',ESC,'[m',CR,LF
        DB      '    at the top of the page.',CR,LF,LF
        DB      '    ',ESC,'(0lqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqq'
        DB      'qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqk',CR,LF
        DB      '    x',ESC,'(B   Key           Octal         '
        DB      'A15 A14   A13 A12 A11   A10 A9  A8     ',ESC,'(0x',CR,LF
        DB      '    x',ESC,'[70Cx',CR,LF
        DB      '    mqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqq'
        DB      'qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqj',ESC,'(B',CR,LF,LF
        DB      '    ',ESC,'[1mType something',ESC,'[m, and watch the lamps. '
        DB      ESC,'[?25h',0

        DS      64
STACK:
        END
