id: hearthbreaker-unknown-player
severity: error
summary: A character reference names no player.
on: [character]
when: "!(fact.name in fact.options)"
message: there is no player ${fact.name}
label: expected p1 or p2
fix:
  when: fact.name.to_lower() in fact.options
  safe: true
  edits: if replay.format == "rep" { fact.spot.replace_text(fact.name.to_lower()) } else { fact.spot.replace(fact.name.to_lower()) }
docs: |
  `p1` is the player who goes first and `p2` the other. The complete form may also number them.
examples:
  match:
    - text: "deck(Mage, Imp)\nstart()\npower(P2)"
      expect: { at: /moves/1/target/player, message: there is no player P2, fixed: "power(p2)" }
    - text: "deck(Mage, Imp)\nstart()\nrandom(p3:0)"
      expect: { at: /moves/0/random/0/player, message: there is no player p3 }
    - { set: { /moves: [{ name: start }, { name: power, target: { player: 3 } }] }, expect: { at: /moves/1/target/player } }
  no_match:
    - { set: { /moves: [{ name: start }, { name: power, target: { player: 0 } }] } }
