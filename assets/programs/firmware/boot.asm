; The floppy boot PROM: EXAMINE 177400, then RUN.
;
; It reads drive 0 from track 0 into memory from address 0, for as many bytes
; as the sectors' headers say, and jumps to 0. It keeps nothing in RAM, since
; any of that may be about to be loaded, so it has no stack and makes no calls.
;
; On a fault it lights INTE, leaves a letter at 0 and the address at 1, and
; prints the letter for ever: C for a bad sector, M for bad memory.

STATE   EQU     10Q             ; IN: status, where 0 is true. OUT: select.
HEAD    EQU     11Q             ; IN: the sector passing. OUT: commands.
DATA    EQU     12Q
ROUND   EQU     32              ; sectors to a track: 16 in the minidisk's PROM

; Waits for the next byte off the disk, and gives it in A.
BYTE    MACRO
WAIT:   IN      STATE
        ORA     A
        JM      WAIT
        IN      DATA
        ENDM

; Waits until the head may move.
STILL   MACRO
WAIT:   IN      STATE
        ANI     2
        JNZ     WAIT
        ENDM

        ORG     177400Q
        DI
        MVI     A,3             ; some systems expect the 2SIO to be set up
        OUT     20Q
        MVI     A,21Q
        OUT     20Q
PICK:   XRA     A
        OUT     STATE
        IN      STATE
        ANI     10Q             ; until drive 0 has a disk in it
        JNZ     PICK
        MVI     A,4             ; load the head; a minidisk's already is
HOME:   OUT     HEAD
        STILL
        IN      STATE
        ANI     100Q
        MVI     A,2             ; step out, until track 0
        JNZ     HOME
        LXI     H,0

; B is the sector wanted, doubled, as the port shows it. The even sectors come
; first and then the odd, which leaves time to check each before the next.
TRACK:  MVI     B,0
SECTR:  LXI     SP,-16          ; SP counts the tries
FIND:   IN      HEAD
        ANI     77Q
        CMP     B
        JNZ     FIND
        BYTE                    ; the track's number
        BYTE
        MOV     E,A             ; DE is how much there is to load
        BYTE
        MOV     D,A
        MVI     C,128
FILL:   BYTE
        MOV     M,A
        INX     H
        DCR     C
        JNZ     FILL
        BYTE
        INR     A               ; the end mark, 377, or it spoils the sum
        MOV     C,A
        BYTE
        ADD     C
        MVI     C,128
CHECK:  DCX     H               ; summing from memory checks that as well
        SUB     M
        DCR     C
        JNZ     CHECK
        ORA     A
        JNZ     RETRY

        LXI     SP,128
        DAD     SP
        MOV     A,L
        SUB     E
        MOV     A,H
        SBB     D
        JNC     DONE
        MOV     A,B
        ADI     4
        MOV     B,A
        CPI     ROUND*2
        JC      SECTR
        MVI     B,2
        JZ      SECTR
        STILL
        INR     A               ; step in
        OUT     HEAD
        JMP     TRACK

DONE:   MVI     A,200Q
        OUT     STATE
        LXI     SP,177400Q      ; for a system that calls before it sets SP
        JMP     0

RETRY:  INX     SP
        XCHG
        LXI     H,0
        DAD     SP
        MOV     A,L
        XCHG
        ORA     A
        JNZ     FIND
        MOV     A,M             ; was it the disk, or the memory?
        CMA
        MOV     M,A
        CMP     M
        MVI     B,'C'
        JZ      FAULT
        MVI     B,'M'
FAULT:  MVI     A,200Q
        OUT     STATE
        MOV     A,B
        STA     0
        SHLD    1
        EI
SHOUT:  OUT     1
        OUT     21Q
        OUT     5
        OUT     43Q
        JMP     SHOUT

        ORG     177777Q
        DB      0
        END
