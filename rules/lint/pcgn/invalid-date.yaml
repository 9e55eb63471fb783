id: pcgn-invalid-date
severity: error
summary: The date is not a day of the calendar, or does not give its year first.
on: [file]
when: |
  let written = replay.at("/header/Date").value;
  if written == () || written in ["", "?"] { return false; }
  let date = pgn_date(written);
  date == () || !is_real_day(date)
message: ${if date == () { "\"" + written + "\" is not a date in the form YYYY.MM.DD" } else { "there is no such day as " + written }}
at: /header/Date
help: write it as 2038.11.04, with ?? for a part that is unknown
docs: |
  PCGN takes its dates from PGN. One such as 04/11/2038 is not corrected, since it could be in April or in November.
examples:
  match:
    - { set: { /header/Date: 2038.02.30 }, expect: { message: no such day } }
    - { set: { /header/Date: 04/11/2038 }, expect: { at: /header/Date } }
    - { text: "[Date \"2038.13.01\"]", expect: { at: /header/Date, message: there is no such day as 2038.13.01 } }
  no_match:
    - { set: { /header/Date: 2038.11.04 } }
    - { set: { /header/Date: "2038.??.??" } }
    - { set: { /header/Date: 2040.02.29 } }
