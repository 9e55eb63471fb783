id: hearthbreaker-unknown-class
severity: error
summary: A deck names neither a class nor a hero.
on: [deck_class]
when: |
  let known = replay.game.classes.keys() + replay.game.classes.values();
  let near = did_you_mean(fact.name, known);
  !(fact.name in known)
message: ${if fact.name == "" { "this deck names no class" } else { "\"" + fact.name + "\" is not a class or a hero" }}
help: ${if near != () { "did you mean " + near + "?" } else { "use one of " + show(replay.game.classes.keys()) }}
fix:
  when: near != ()
  safe: near.to_lower() == fact.name.to_lower()
  edits: if replay.format == "rep" { fact.spot.replace_text(near) } else { fact.spot.replace(near) }
docs: |
  The nine classes and their heroes are in `rules/games/hearthbreaker.yaml`. The notation is case sensitive, and the fix
  is certain when only the case is wrong.
examples:
  match:
    - text: "deck(mage, Imp)"
      expect: { at: /header/decks/0/hero, message: '"mage" is not a class or a hero', fixed: "deck(Mage, Imp)" }
    - { set: { /header/decks/1/hero: Rexar }, expect: { at: /header/decks/1/hero, fixed: '"Rexxar"' } }
    - { remove: [/header/decks/0/hero], expect: { message: no class } }
  no_match:
    - { text: "deck(Gul'dan, Imp)\ndeck(Warrior, Imp)" }
    - { set: { /header/decks/0: { character: Priest, cards: [Imp] } } }
