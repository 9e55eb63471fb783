id: life-total-mismatch
severity: error
summary: A life total is not the one before it plus the change.
on: [LIFE]
when: |
  let before = event.player.life;
  let delta = event.data.delta;
  let total = event.data.new_total;
  if before == () || delta == () || total == () { return false; }
  if total - delta == before { return false; }

  // The damage just before it, and the total that the file goes on from, show which number is the slip.
  let later = event.player.next_life_after(event);
  let dealt = damage_just_before(event);
  let change = total - before;
  let goes_on_from_delta = later == before + delta;
  let goes_on_from_total = later == total;
  let damage_fits_delta = dealt > 0 && delta == -dealt;
  let damage_fits_total = dealt > 0 && change == -dealt;

  let wrong = "new_total";
  if !goes_on_from_delta {
      if damage_fits_delta {
          // If both numbers are borne out, an earlier event is missing.
          if goes_on_from_total { wrong = (); }
      } else if goes_on_from_total || damage_fits_total || change == -delta {
          wrong = "delta";
      }
  }
  let right = if wrong == "delta" { change } else { before + delta };
  true
message: >-
  ${event.player} was at ${before} and ${if delta < 0 { "lost" } else { "gained" }} ${abs(delta)},
  but the new total says ${event.data.new_total}
at: /data/${wrong ?? "new_total"}
label: expected ${right}
related:
  - { at: 'event.player.life_at.at("/data/new_total")', label: 'last set here, by ${event.player.life_at}' }
help: |
  ${switch wrong {
    "new_total" => "set new_total to " + right + ", correct the delta, or add the missing LIFE event",
    "delta" => "set delta to " + right + ", or add the missing LIFE event",
    _ => "add the missing LIFE event",
  }}
fix:
  when: wrong != ()
  safe: goes_on_from_delta || (goes_on_from_total && damage_fits_total)
  edits: event.at("/data/" + wrong).replace(right)
docs: |
  `new_total` must be the player's previous total plus `delta`. Either number may be wrong, or an earlier LIFE event may be
  missing. Only LIFE changes life; DAMAGE does not.

  The fix rewrites the number that the rest of the file speaks against: the DAMAGE just before, and the total that the
  player's next LIFE event, or else the next snapshot, goes on from. A delta that only lacks its sign gets it. Where both
  numbers are borne out, an event is missing and there is no fix.
examples:
  match:
    - events:
        - LIFE: { player: P2, delta: -3, new_total: 17 }
        - LIFE: { player: P2, delta: -3, new_total: 15 }
        - LIFE: { player: P2, delta: -1, new_total: 13 }
      expect: { at: /events/1/data/new_total, count: 1, fixed: '"new_total": 14' }
    - name: A lost minus sign
      events:
        - DAMAGE: { target: P2, amount: 2 }
        - LIFE: { player: P2, delta: 2, new_total: 18 }
      expect: { at: /events/1/data/delta, count: 1, fixed: '"delta": -2' }
    - name: The total ran the wrong way
      events:
        - DAMAGE: { target: P2, amount: 2 }
        - LIFE: { player: P2, delta: -2, new_total: 22 }
      expect: { at: /events/1/data/new_total, count: 1, fixed: '"new_total": 18' }
    - name: The file goes on from the total
      events:
        - LIFE: { player: P2, delta: -4, new_total: 17 }
        - LIFE: { player: P2, delta: -1, new_total: 16 }
      expect: { at: /events/0/data/delta, count: 1, fixed: '"delta": -3' }
    - name: An event is missing
      events:
        - DAMAGE: { target: P2, amount: 2 }
        - LIFE: { player: P2, delta: -2, new_total: 15 }
        - LIFE: { player: P2, delta: -1, new_total: 14 }
      expect: { at: /events/1/data/new_total, count: 1 }
  no_match:
    - events:
        - LIFE: { player: P2, delta: -3, new_total: 17 }
        - LIFE: { player: P2, delta: 2, new_total: 19 }
