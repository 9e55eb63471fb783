id: hearthbreaker-impossible-minion
severity: error
summary: A character reference names a minion that cannot be there.
on: [character]
when: |
  let limit = replay.game.board_limit;
  if fact.stated == () { return false; }
  let most = if fact.expected.cards_played > 0 { limit } else { min(limit, fact.expected.powers_used) };
  fact.stated < 0 || fact.stated >= most
message: >-
  ${fact.name} has ${if most == 0 { "no minions yet" } else { "at most " + counted(most, "minion") }},
  so there is no minion ${fact.stated}
help: minions count from 0, left to right; leave the number out for the hero
docs: |
  A board holds seven minions. Until a card has been played it holds only what hero powers have made. After that any card
  may have summoned more, so only the limit is checked.
examples:
  match:
    - { text: "deck(Mage, Imp)\nstart()\npower(p2:0)", expect: { message: no minions yet } }
    - { text: "deck(Mage, Imp)\nstart()\nsummon(0, 0)\nattack(p1:7, p2)", expect: { at: /moves/2/character/minion } }
  no_match:
    - { text: "deck(Mage, Imp)\nstart()\nplay(0)\nattack(p1:1, p2)" }
    - { text: "deck(Paladin, Imp)\nstart()\npower()\nend()\nstart()\npower(p1:0)" }
