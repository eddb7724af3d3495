-- Pay by department
--;HDepartment;;Name;Job;Salary
--;O DEPTNAME
--;T B0; A1; -; S2; DEPTNO
--;D #,##0.00; SALARY
--;L0;All departments
-- L1 ends a group whenever its column changes, so the query must sort by that column.
-- In the text, & and a column's name stand for its value.
--;L1;Department &DEPTNO, &DEPTNAME;DEPTNO
--;S SALARY; S; A
--;sTotal; Average
SELECT D.DEPTNO, D.DEPTNAME, S.NAME, S.JOB, S.SALARY
FROM STAFF S
JOIN DEPARTMENTS D ON D.DEPTNO = S.DEPTNO
ORDER BY D.DEPTNO, S.EMPNO
