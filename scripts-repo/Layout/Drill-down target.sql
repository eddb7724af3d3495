-- A customer's latest orders
-- "Drill-down" links here. A target is an ordinary script, whose prompts the link answers.
--;? :CUSTNO; DECIMAL; Customer number; 1020
--;tCustomer &CUSTNO
SELECT ORDNO, ORDERED, SHIPPED, REMARK FROM DEMO/ORDERS WHERE CUSTNO = :CUSTNO
ORDER BY ORDNO DESC FETCH FIRST 10 ROWS ONLY
