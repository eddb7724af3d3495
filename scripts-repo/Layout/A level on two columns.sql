-- Credit limits by region and seller
-- One level, whose group ends when either of its columns changes.
--;T B0; A1; none; S2; REGION; SELLER
--;L0;All customers
--;L1;&REGION, seller &SELLER;REGION, SELLER
--;S CREDIT; S
SELECT REGION, SELLER, NAME, CREDIT FROM DEMO/CUSTOMERS ORDER BY REGION, SELLER, NAME
