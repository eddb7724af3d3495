-- Who a customer is
-- A prompt with a name is asked once, however many statements use it, and & shows its value in a text.
--;? :CUSTOMER; DECIMAL; Customer number; 2010
--;HCustomer;City;Seller;Credit limit
--;D #,##0.00; CREDIT
SELECT C.NAME, C.CITY, S.NAME AS SELLER, C.CREDIT
FROM CUSTOMERS C
JOIN STAFF S ON S.EMPNO = C.SELLER
WHERE C.CUSTNO = :CUSTOMER;

-- What the customer buys most
-- After the semicolon comes a new report, with its own description and directives.
--;tThe five best items of customer &CUSTOMER
--;t
--;HItem;Quantity;Amount
--;D #,##0.00; AMOUNT
SELECT I.TITLE, DECIMAL(SUM(L.QUANTITY), 7, 0) AS QUANTITY, DECIMAL(SUM(L.AMOUNT), 11, 2) AS AMOUNT
FROM ORDERS O
JOIN ORDER_LINES L ON L.ORDNO = O.ORDNO
JOIN ITEMS I ON I.ITEMNO = L.ITEMNO
WHERE O.CUSTNO = :CUSTOMER
GROUP BY I.TITLE
ORDER BY AMOUNT DESC
FETCH FIRST 5 ROWS ONLY
