id: resources-mismatch
severity: warning
summary: A RESOURCES event counts other lands than the battlefield has.
on: [RESOURCES]
when: |
  let permanents = event.player.battlefield;
  let lands = permanents.count_of("land");
  let stated = event.data.land_count;
  if stated == () || stated == lands { return false; }
  if permanents.unknown > 0 || !state.stated("battlefield") { return false; }
  // A card that has gone may have left a land face down, and no event says so.
  if stated < lands && event.player.graveyard.count_of("changes_identity") > 0 { return false; }
  !could_allow(state, ["changes_control", "changes_identity"])
message: ${event.player} has ${counted(lands, "land")}, but this says ${event.data.land_count}
at: /data/land_count
label: expected ${lands}
fix:
  edits: event.at("/data/land_count").replace(lands)
docs: |
  Compares `land_count` with the lands that the player controls. `available_mana` is not compared, since producers
  estimate it in different ways.
examples:
  match:
    - board: { P1: { battlefield: [2x Forest, Bear] } }
      events: [{ RESOURCES: { player: P1, land_count: 3, available_mana: 3 } }]
      expect: { at: /events/0/data/land_count, message: "P1 has 2 lands, but this says 3" }
  no_match:
    - board: { P1: { battlefield: [2x Forest, Druid] } }
      events: [{ RESOURCES: { player: P1, land_count: 2, available_mana: 3 } }]
    - cards: { Veil: { type: Sorcery, text: Manifest the top card of your library. } }
      board: { P1: { battlefield: [3x Forest], graveyard: [Veil] } }
      events: [{ RESOURCES: { player: P1, land_count: 2, available_mana: 2 } }]
