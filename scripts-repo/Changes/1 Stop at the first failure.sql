-- Items to reorder, worked out in steps
-- Each step builds on the one before it, so the script must not go on after a failure.
-- Without the directive below, a failed statement is reported and the rest still run.
--;@on-error stop
DROP TABLE IF EXISTS QTEMP/SHORTAGE;

-- A work table in QTEMP is no change to the data, so the window does not ask about it.
CREATE TABLE QTEMP/SHORTAGE (ITEMNO CHAR(5), MISSING INTEGER);

-- What the warehouses lack
INSERT INTO QTEMP/SHORTAGE
SELECT ITEMNO, SUM(MINIMUM - ONHAND) FROM DEMO/STOCK WHERE ONHAND < MINIMUM GROUP BY ITEMNO;

-- Items to reorder
--;HItem;Title;Missing;Cost
--;D #,##0.00; COST
--;L0;All items
--;S COST; S
--;sTotal
SELECT S.ITEMNO, I.TITLE, S.MISSING, DECIMAL(S.MISSING * I.COST, 9, 2) AS COST
FROM QTEMP/SHORTAGE S
JOIN DEMO/ITEMS I ON I.ITEMNO = S.ITEMNO
ORDER BY S.ITEMNO
