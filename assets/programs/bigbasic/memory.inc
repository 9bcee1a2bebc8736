; Where everything is kept. After the interpreter and these variables comes:
;
;   PROGRM   the program
;   HEAP     strings, growing up to HEAPTP
;            free memory
;   SP       the stack, growing down
;   BOTTOM   arrays and the symbols of direct commands, growing down
;   SYMEND   the program's symbols
;   TOP      the Dazzler's picture, which is the last 2K

VARS:
HEAP:   DS      2
HEAPTP: DS      2
BOTTOM: DS      2
SYMEND: DS      2
TOP:    DS      2
USED:   DS      1               ; something may have been run since the last change

; Running.
PTR:    DS      2               ; the place in the text, while HL is busy
EVENT:  DS      1               ; an interrupt has left a note
BROKEN: DS      1               ; Ctrl-C has been typed
CONTAT: DS      2               ; where CONT would go on, or 0
LOOPAT: DS      2
DIMS:   DS      1
SAVED:  DS      2
TIMER:  DS      3
KEYS:   DS      3
PERIOD: DS      2               ; in ticks
TICKS:  DS      2               ; how many are still to come
DUE:    DS      1
KEYWAS: DS      1               ; TAIL, when ON KEY last called

; The terminal and the cassette.
HEAD:   DS      1               ; where in the ring the next key goes
TAIL:   DS      1               ; and where the oldest is
COLUMN: DS      1
WIDE:   DS      1
ZONEND: DS      1               ; from this column on, a comma starts a new line
NULLS:  DS      1
TAPING: DS      1               ; printing goes to the cassette
SOURCE: DS      1               ; where lines come from
BUFFER: DS      2
EXCESS: DS      1
MITS:   DS      1

; Crunching and listing.
OUTAT:  DS      2               ; where the next token goes
TRLAT:  DS      2               ; the place in the trailer
LENAT:  DS      2               ; the length of the text that is being copied
OPENIF: DS      2               ; the last IF that has no ELSE yet
KEPT:   DS      1
LAST:   DS      1               ; the last token
WANTLN: DS      1               ; digits here would be a line number
BEST:   DS      1
BESTAT: DS      2
TRIED:  DS      1
GENTLE: DS      1               ; an overflow is not an error just now
LNSTOP: DS      2
MARK:   DS      2               ; the place of an error
MARKED: DS      1               ; its column, plus 1
HEADS:  DS      2*CHAINS

; INPUT, READ and PRINT USING.
ASKAT:  DS      2               ; the INPUT that is waiting
ITEMAT: DS      2
DATAAT: DS      2
SEEKAT: DS      2
USEAT:  DS      2               ; the place in the format
STYLE:  DS      1
AHEAD:  DS      1
BEHIND: DS      1
BEFORE: DS      1               ; how many digits come before the point
MINUS:  DS      1

; Strings.
TEMPS:  DS      3*MOSTMP
TMPTOP: DS      2               ; the first of them that is free
NEWAT:  DS      2
NEWLEN: DS      1
FOUND:  DS      1

; Numbers.
ARG:    DS      4
WORK:   DS      4
TURNS:  DS      4
QUOT:   DS      1
QUARTR: DS      1
ACCUM:  DS      4
TENPOW: DS      2
WANTED: DS      1
DECADE: DS      1
DIGBUF: DS      7
NUMBUF: DS      12
POOL:   DS      LAG+1
DRAWN:  DS      4

; The Dazzler.
MODE:   DS      1
INK:    DS      1
PENX:   DS      8
PENY:   DS      8
STEPS:  DS      2

; Buffers. No character of a line makes more than three bytes.
TOKENS: DS      3*255+20
TRAIL:  DS      TRSIZE
LINE:   DS      256
KIND:   DS      1
NAMLEN: DS      1
NAMTXT: DS      256

; These each have a page, so that one byte can find a place in them.
        ORG     ($+255) AND 0FF00H
RING:   DS      256
INITLS: DS      TOTAL+1         ; each word's first character
SPELTS: DS      2*TOTAL         ; this one needs no page of its own
        ORG     INITLS+2*256
SHAPES: DS      256
DOERS:  DS      2*256           ; the low bytes, and then the high
PROGRM:
