id: unknown-phase
severity: error
summary: A phase's name is not one of the game's.
on: [unknown_phase]
message: there is no phase "${fact.name}"
label: unknown phase
help: ${suggest(fact)}
fix:
  when: fact.suggestion != ()
  safe: fact.name.to_upper() == fact.suggestion
  edits: |
    let written = fact.spot.value;
    written.replace(fact.name, fact.suggestion);
    fact.spot.replace(written)
docs: |
  A time marker uses `PREGAME`, `UP`, `DRAW`, `MP1`, `COMBAT`, `MP2`, `END` or `CLEANUP`. Phase changes and snapshots may
  also use longer names such as `MAIN_1`; `rules/games/mtg.yaml` lists them all.
examples:
  match:
    - events: [{ t: T1.COMBT, PASS_PRIORITY: {}, a: P1 }]
      expect: { at: /events/0/t, fixed: T1.COMBAT }
  no_match:
    - events: [{ t: T1.MP1, PHASE_CHANGE: { phase: MAIN_1 } }]
