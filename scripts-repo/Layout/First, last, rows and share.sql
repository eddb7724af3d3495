-- Bonuses by department
-- F and L give the first and the last value. N counts every row, where C leaves nulls out.
-- % is the group's share of the grand total.
--;T B0; A1; -; S2; DEPTNO
--;D #,##0.00; BONUS
--;L0;All departments
--;L1;Department &DEPTNO;DEPTNO
--;S HIRED; F; L
--;S BONUS; S; C; N; %
SELECT DEPTNO, NAME, HIRED, BONUS FROM DEMO/STAFF ORDER BY DEPTNO, HIRED
