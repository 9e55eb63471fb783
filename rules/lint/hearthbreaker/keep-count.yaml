id: hearthbreaker-keep-count
severity: error
summary: The mulligan is given for one player only, or for more than two.
on: [keep_list]
when: fact.stated != 0 && fact.stated != 2
message: there is one `keep` for each of the two players, but this has ${fact.stated}
help: give both, in order of play, or none if all cards were kept
docs: |
  With no `keep` at all, both players keep every card.
examples:
  match:
    - set: { /header/keep: [[0, 1]] }
      expect: { at: /header/keep, message: "there is one `keep` for each of the two players, but this has 1" }
  no_match:
    - { set: { /header/keep: [] } }
    - { set: { /header/keep: [[], [3]] } }
