-- Staff list
-- A query is already a report. The first comment line describes it, and the column names head it.
SELECT EMPNO, NAME, JOB, HIRED
FROM STAFF
ORDER BY EMPNO
