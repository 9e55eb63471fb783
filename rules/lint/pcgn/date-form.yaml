id: pcgn-date-form
severity: warning
summary: The date is clear, but not written as PCGN writes dates.
on: [file]
when: |
  let spot = replay.at("/header/Date");
  if replay.format != "pcgn" || spot.value == () { return false; }
  let date = pgn_date(spot.value);
  date != () && date != spot.value && is_real_day(date)
message: PCGN writes this date as ${date}
at: /header/Date
fix:
  safe: '!("T" in spot.value)'
  edits: spot.replace(date)
docs: |
  A sheet may separate the parts of its date with dashes or slashes. The fix is certain unless it would drop a time of day.
examples:
  match:
    - set: { /header/Date: 2038-11-4 }
      expect: { at: /header/Date, message: PCGN writes this date as 2038.11.04, fixed: 2038.11.04 }
  no_match:
    - { set: { /header/Date: 2038.11.04 } }
    - { text: "[Date \"2038-11-04\"]" }
