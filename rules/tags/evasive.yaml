id: evasive
summary: Is hard to block for a reason other than flying or menace.
match:
  - keywords: [fear, intimidate, shadow, skulk, horsemanship, '[a-z ]+walk']
  - text:
      - "<start>(as long as [^.]*, )?~ (gets [^.]* and )?can't be blocked (by|except|as long|if|unless)"
      - "<start>(as long as|during) [^.]*, (~|it) [^.]*can't be blocked"
      - '^creatures with [^.]* can''t block (~|it)\.'
    without: 'this turn'
    face_up: true
examples:
  match:
    - { type: Creature, text: 'Swampwalk' }
    - { type: Creature, text: "This creature can't be blocked by creatures with power 2 or less." }
  no_match:
    - { type: Creature, text: 'Target creature gains fear until end of turn.' }
