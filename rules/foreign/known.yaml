# What manalint says of a file that it cannot read: the notations that it does read, and the name of this one.
read:
  - MTG Replay Notation
  - MTG Arena logs
  - PCGN
  - game sheets
  - decklists
  - Hearthbreaker replays
  - One Piece match logs in JSON

# For files that are not JSON. The first pattern that matches within a file's opening names it.
others:
  - name: a Magic Online (MTGO) game log
    opening: '@P[^@\n]+ (joined the game|rolled a \d)|@\[[^@\]]+@:\d+,\d+:@\]|begins the game with \w+ cards? in hand|(?s:joined the game\..*chooses to (not )?play first)'
  - name: a Hearthstone HSReplay XML file
    opening: '(?i)<HSReplay\b|<!DOCTYPE hsreplay'
  - name: a Hearthstone Power.log
    opening: 'GameState\.DebugPrint(Power|Game)|PowerTaskList\.DebugPrintPower'
  - name: an OPTCGSim log
    opening: '(?m)^\[[^\]\n]+\] (Leader is .*[A-Z]+\d*-\d{3}|Draw \d+ Don\b|Drew card from deck|Chose to go (First|Second))|^Waiting for a Connection with Room ID|^RZ1\|'
  - name: a pointer to a file that Git LFS has not fetched
    opening: '^version https://git-lfs\.github\.com/spec/'
  - name: a web page
    opening: '(?i)^\s*<(!doctype html|html)\b'
  - name: an XML document
    opening: '^\s*<\?xml\b'
  - name: a ZIP archive
    opening: '^PK\x03\x04'
  - name: a PDF document
    opening: '^%PDF-'
