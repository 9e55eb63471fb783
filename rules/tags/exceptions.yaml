# What no effect stands for, and what keeps a lint rule silent. Each matches generously.
id: lasts_out_of_play
summary: Might matter after it has gone to a graveyard or into exile.
match:
  - text: 'emblem|~ is in your graveyard|rest of the game|next turn'
examples:
  match:
    - { text: 'You have no maximum hand size for the rest of the game.' }
  no_match:
    - { text: 'Draw two cards.' }
---
id: works_out_of_play
summary: Might have an ability that is used or triggers while it is not on the battlefield.
match:
  - text:
      - 'graveyard|exile|your hand|sacrifice|discard|emblem|when you|next '
      - 'cycling|channel|ninjutsu|unearth|embalm|eternalize|encore|scavenge|suspend|forecast|foretell|plot'
      - 'transmute|reinforce|madness|miracle|renew|rebound|dredge|recover|haunt|cipher|aftermath|flashback'
examples:
  match:
    - { text: 'Cycling {2}' }
    - { text: '{B}: Return this card from your graveyard to your hand.' }
  no_match:
    - { text: '{T}: Add {G}.' }
---
id: renames_others
summary: Might make a permanent go by another name.
match:
  - text: 'cop(y|ies) of|face.down|manifest|transform'
examples:
  match:
    - { text: 'Transform all Humans.' }
  no_match:
    - { text: 'Destroy all Humans.' }
---
id: may_counter_abilities
summary: Might take an ability or a copy off the stack.
match:
  - text:
      - 'counter (target|all|that|it|each)\b|\bward\b|end the turn'
      - 'exile (all|any number of target|target) (other )?spell'
examples:
  match:
    - { text: 'Ward {2}' }
    - { text: 'Counter target spell.' }
  no_match:
    - { text: 'Put a +1/+1 counter on target creature.' }
---
id: clears_abilities
summary: Ends the turn, or counters abilities.
match:
  - text: 'end the turn|counter (target|all) [^.]*abilit'
examples:
  match:
    - { text: 'Counter target triggered ability.' }
  no_match:
    - { text: 'Counter target spell.' }
---
id: adds_attackers
summary: Might put a creature onto the battlefield attacking.
match:
  - text: '(and|that.s|that are) attacking|ninjutsu|myriad|mobilize|sneak'
examples:
  match:
    - { text: 'Ninjutsu {1}{U}' }
  no_match:
    - { text: 'Attacking creatures get +1/+0.' }
---
id: odd_timing
summary: Might be played outside its owner's main phase, whatever its type.
match:
  - text: 'flash|madness|miracle|ninjutsu|sneak'
examples:
  match:
    - { text: 'Madness {R}' }
  no_match:
    - { text: 'Kicker {R}' }
---
id: works_from_opening_hand
summary: Does something from an opening hand.
match:
  - text: 'opening hand'
examples:
  match:
    - { text: 'If this card is in your opening hand, you may begin the game with it on the battlefield.' }
  no_match:
    - { text: 'Discard your hand.' }
---
id: grants_recasting
summary: Lets other cards be cast from a graveyard.
match:
  - text: '(gains?|ha(s|ve)) (flashback|retrace|escape|jump-start|harmonize)'
examples:
  match:
    - { text: 'Target instant card in your graveyard gains flashback until end of turn.' }
  no_match:
    - { text: 'Flashback {R}' }
---
id: alters_marked_damage
summary: Might keep damage from being marked on a creature, or remove it.
match:
  - text: 'wither|infect|regenerat|umbra'
examples:
  match:
    - { text: '{G}: Regenerate target creature.' }
  no_match:
    - { text: 'Deathtouch' }
---
id: puts_from_hand
summary: Puts a card from a hand onto the battlefield.
match:
  - text: 'from (your|their) hand onto the battlefield'
examples:
  match:
    - { text: 'You may put a land card from your hand onto the battlefield.' }
  no_match:
    - { text: 'Put a card from your hand on top of your library.' }
---
id: companion
summary: Is a companion.
match:
  - text: '^companion\b'
examples:
  match:
    - { text: 'Companion — Your starting deck has only lands.' }
  no_match:
    - { text: 'Doctor''s companion' }
---
id: chooses_own_color
summary: Has a colour that its owner chooses before the game.
match:
  - text: 'color before the game'
examples:
  match:
    - { text: 'If this creature is your commander, choose a color before the game begins.' }
  no_match:
    - { text: 'As this creature enters, choose a color.' }
---
id: shares_command
summary: Might be one of two commanders.
match:
  - text: 'partner|friends forever|choose a background|doctor''s companion'
  - type_line: 'background|doctor'
examples:
  match:
    - { text: 'Partner' }
  no_match:
    - { text: 'Flying' }
