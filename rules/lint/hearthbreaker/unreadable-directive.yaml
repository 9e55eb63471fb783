id: hearthbreaker-unreadable-directive
severity: error
summary: A line of the compact form breaks its grammar.
on: [unreadable_directive]
message: >-
  ${switch fact.name {
  "case" => "directives are written in lower case",
  "spelling" | "directive" => "`" + fact.stated + "` is not a directive",
  "bracket" => "this directive lacks its " + fact.expected,
  _ => "this directive cannot be read" }}
label: expected ${if fact.name == "directive" { "a directive" } else { fact.expected }}
help: >-
  ${switch fact.name { "spelling" => "did you mean " + fact.expected + "?", "directive" => "use one of " + fact.expected, _ => "" }}
fix:
  when: fact.name in ["case", "spelling", "bracket"]
  safe: fact.name == "case" || (fact.name == "bracket" && !matches(fact.stated, "(?i)^(deck|keep|random)"))
  edits: fact.repair
docs: |
  Each line is `name(argument, ...)`, perhaps with a `;` comment. The rest of the file is still checked, and a misspelt
  directive is read as the one that it resembles.

  The fix is certain for capitals, and for a move's missing bracket. A list that lacks its bracket may have been cut off.
examples:
  match:
    - text: "deck(Mage, Imp)\nStart()"
      expect: { message: directives are written in lower case, count: 1, fixed: "start()" }
    - text: "deck(Mage, Imp)\nstart\nsumon(0, 0)"
      expect: { message: "`sumon` is not a directive", count: 1, fixed: "summon(0, 0)" }
    - text: "deck(Mage, Imp)\nstart\nplay(0, p2 ; burn"
      expect: { message: "this directive lacks its `)`", count: 1, fixed: "play(0, p2) ; burn" }
    - text: "deck(Mage, Imp)\nstart\nsummon(0)\nattack(p1:x, p2)\nshuffle()\nend() end()"
      expect: { message: this directive cannot be read, count: 4 }
  no_match:
    - { text: "deck( Mage ,Imp)\n\n; the first turn\nstart\n summon (0:1 , 0) ; p1\nend( )" }
