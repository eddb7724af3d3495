-- Orders by their state
-- category: Prompts
-- @choices lists value=label entries. On the command line, give either: --param STATE=Shipped
--;? :STATE; CHAR; Orders; O
--;@choices STATE; O=Open; S=Shipped
--;HOrder;Customer;Ordered;Shipped
SELECT O.ORDNO, C.NAME, O.ORDERED, O.SHIPPED
FROM DEMO/ORDERS O
JOIN DEMO/CUSTOMERS C ON C.CUSTNO = O.CUSTNO
WHERE CASE WHEN O.SHIPPED IS NULL THEN 'O' ELSE 'S' END = :STATE
ORDER BY O.ORDNO
