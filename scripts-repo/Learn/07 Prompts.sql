-- Large orders in a period
-- Each question mark in the SQL is asked for before the run. Its directive holds: its number; type; prompt; default.
--;?1; DATE; Ordered from; 2026-01-01
--;?2; DATE; Ordered up to; 2026-03-31
--;?3; DECIMAL; Worth at least; 5000
--;HOrder;Ordered;Customer;Amount
--;D #,##0.00; AMOUNT
--;L0;
--;S AMOUNT; S; C
--;sTotal;;;; Orders
SELECT O.ORDNO, O.ORDERED, C.NAME, DECIMAL(SUM(L.AMOUNT), 11, 2) AS AMOUNT
FROM ORDERS O
JOIN CUSTOMERS C ON C.CUSTNO = O.CUSTNO
JOIN ORDER_LINES L ON L.ORDNO = O.ORDNO
WHERE O.ORDERED BETWEEN ? AND ?
GROUP BY O.ORDNO, O.ORDERED, C.NAME
HAVING SUM(L.AMOUNT) >= ?
ORDER BY O.ORDNO
