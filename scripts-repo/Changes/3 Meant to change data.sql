-- Keep a note in a table of its own
-- The window asks before it runs a script that changes data, unless the script says that it is meant to.
--;@changes-data
--;@on-error stop
--;? :NOTE; VARCHAR; Note; Stock counted
CREATE TABLE IF NOT EXISTS QGPL/NOTES (WRITTEN TIMESTAMP, NOTE VARCHAR(60));

-- The new note
INSERT INTO QGPL/NOTES VALUES (CURRENT TIMESTAMP, :NOTE);

-- All notes so far
--;HDate;Note
SELECT DATE(WRITTEN) AS WRITTEN, NOTE FROM QGPL/NOTES N ORDER BY N.WRITTEN
