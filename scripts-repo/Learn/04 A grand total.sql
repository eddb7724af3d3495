-- Pay of all staff
--;HName;Job;Salary;Bonus
--;D #,##0.00; SALARY
--;D #,##0.00; BONUS
-- L0 is the level of the whole report, and its text stands above the totals:
--;L0;The whole company
-- S asks for a column's sum (S), average (A), maximum (M), minimum (m) or count (C). Nulls are left out.
--;S SALARY; S; A; M; m; C
--;S BONUS; S; A; C
-- A small s names those five lines:
--;sTotal; Average; Highest; Lowest; People
SELECT NAME, JOB, SALARY, BONUS
FROM STAFF
ORDER BY SALARY DESC
