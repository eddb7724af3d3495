-- Move budget from one department to another, on a copy
-- Both updates are kept, or neither. Try an amount above 310000: the second update fails, and the first is rolled back.
--;@transaction
--;? :AMOUNT; DECIMAL; Amount to move; 25000
DROP TABLE IF EXISTS QTEMP/BUDGETS;

-- A copy, so that the demo's own figures stay as they are
CREATE TABLE QTEMP/BUDGETS (DEPTNO CHAR(3), DEPTNAME VARCHAR(16), BUDGET DECIMAL(9, 2) CHECK (BUDGET >= 0));

-- Today's budgets
INSERT INTO QTEMP/BUDGETS SELECT DEPTNO, DEPTNAME, BUDGET FROM DEMO/DEPARTMENTS;

-- Sales gets the amount
UPDATE QTEMP/BUDGETS SET BUDGET = BUDGET + :AMOUNT WHERE DEPTNO = 'C30';

-- Management gives it up
UPDATE QTEMP/BUDGETS SET BUDGET = BUDGET - :AMOUNT WHERE DEPTNO = 'A10';

-- Budgets after the move
--;HNo.;Department;Budget
--;D #,##0.00; BUDGET
--;L0;All departments
--;S BUDGET; S
--;sTotal
SELECT DEPTNO, DEPTNAME, BUDGET FROM QTEMP/BUDGETS ORDER BY DEPTNO
