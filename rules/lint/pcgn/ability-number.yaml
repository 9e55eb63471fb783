id: pcgn-ability-number
severity: error
summary: An ability has no number, or one that is not from 1 up.
on: [ability_number]
message: ${if fact.expected == () { "this ability has no number" } else { "abilities are numbered from 1" }}
help: write the card's name, a comma, and which of its abilities it is
fix:
  when: fact.repair != ()
  edits: fact.repair
docs: |
  The number follows the last comma, since names may hold commas too. A sheet may leave it out.
examples:
  match:
    - set: { /game: [{ player: "1", move: "activate>Plains, 0" }] }
      expect: { at: /game/0/move, message: abilities are numbered from 1, fixed: "Plains, 1" }
    - set: { /game: [{ player: "1", move: "trigger>Orla, the Bold" }] }
      expect: { at: /game/0/move, message: this ability has no number, fixed: "Orla, the Bold, 1" }
  no_match:
    - { set: { /game: [{ player: "1", move: "trigger>Orla, the Bold,2" }] } }
    - { text: "land Plains\nactivate Plains" }
