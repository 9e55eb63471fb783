id: decklist-unknown-card
severity: warning
summary: A card of a decklist is not in the card database, or the whole list is in another language.
on: [unknown_name, other_language]
message: ${if fact.kind == "other_language" { fact.name } else { "\"" + fact.name + "\" is not in the card database" }}
help: >-
  ${if fact.kind == "other_language" { "export it in English; Arena exports in the language that it is set to" }
  else if fact.suggestion != () { "did you mean " + fact.suggestion + "?" }
  else { "names must be in English; `manalint cards update` fetches the newest cards" }}
docs: |
  For a list in text, CSV or XML. Names are looked up only if there is a card database, and never those of the maybeboard
  or of tokens. A list with Arena's translated headings gets one finding in all, unless the database knows most of its names.
examples:
  match:
    - { text: "Mazo\n4 Oso de prueba (ABC) 12\n56 Bosque de prueba (ABC) 20", expect: { count: 1, message: not in English } }
  no_match:
    - { text: "Deck\n4 Island (ABC) 12\n56 Forest (ABC) 20" }
