-- Salaries, ruled like a ledger
-- A line under the headers, and one above each total.
--;@rules
--;T B0; A1; -; S2; DEPTNO
--;D #,##0.00; SALARY
--;L0;All departments
--;L1;Department &DEPTNO;DEPTNO
--;S SALARY; S
SELECT DEPTNO, NAME, JOB, SALARY FROM DEMO/STAFF ORDER BY DEPTNO, NAME
