; Kill the bit: Put out the light that circles the lamps A15 to A8.
; To play: Flick a switch up just as the light is over it, then lower it. A
; miss lights another bit. Kill them all and, after a pause, a new one comes.
;
; D holds the living bits, and reading from the address in DE shows them.
; The switches are read 40 times a step and compared with the time before,
; so only the moment of raising one is a shot: leaving it up does nothing.
; A shot flips the bit above it, which kills a lit one and lights a dark one.

        INCLUDE lib/ports.inc

PACE    EQU     40              ; looks to a step, 5.5 ms each

        ORG     0
NEW:    MVI     D,80H           ; one bit, at A15
        MVI     C,0FFH          ; no switch is loaded until seen down
        MOV     L,C             ; and the count below needs a start
STEP:   MVI     B,PACE          ; time this step
GLOW:   LDAX    D               ; put D on the lamps
        LDAX    D               ; and again, to be brighter
        LDAX    D               ; and again
        LDAX    D               ; and again
        DCR     L               ; count round from 0 to 0
        JNZ     GLOW            ; which is 256 times
        IN      SENSE           ; which switches are up?
        MOV     H,A             ; keep them
        ORA     C               ; less those that were up before,
        XRA     C               ; they are the shots
        XRA     D               ; each flips its bit
        MOV     D,A             ; these are alive now
        MOV     C,H             ; remember the switches for next time
        DCR     B               ; is the step over?
        JNZ     GLOW            ; not yet
        MOV     A,D             ; take the bits
        RRC                     ; one place right; A8 wraps to A15
        MOV     D,A             ; and put them back
        ORA     A               ; any alive?
        JNZ     STEP            ; then play on
REST:   LDAX    D               ; none: show the dark lamps
        LDAX    D               ; again, only to pass the time
        LDAX    D               ; and again
        DCR     L               ; L and B both start at 0
        JNZ     REST            ; so this is 256 times
        DCR     B               ; and 256 of those
        JNZ     REST            ; make just over a second
        JMP     NEW             ; start again
        END
